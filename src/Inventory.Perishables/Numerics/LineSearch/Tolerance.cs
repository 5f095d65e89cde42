namespace Inventory.Perishables.Numerics;

/// <summary>The tolerances of a search. Each is a share: of the size of a value's terms, or of a limit.</summary>
internal static class Tolerance
{
    /// <summary>How far a constraint may be broken and still count as met. It is just inside the 1e-9 that a plan promises.</summary>
    public const double Leeway = 0.999e-9;

    /// <summary>A difference below this may be the error of an inner search.</summary>
    public const double Noise = 1e-10;

    /// <summary>What a finished climb may leave on the table. It is well below the noise, so that searches can nest.</summary>
    public const double Climb = 1e-11;

    /// <summary>The error of a root or an integral. Two values this close are a tie, and a slack this small is an edge.</summary>
    public const double Tie = 1e-13;

    /// <summary>A difference below this is the rounding of a few dozen operations.</summary>
    public const double Flat = 1e-14;

    /// <summary>The rounding of one sum.</summary>
    public const double Rounding = 4e-16;

    /// <summary>A value that cannot win is found only to this share of its distance from the one to beat.</summary>
    public const double Rough = 1e-2;

    /// <summary>A size so near overflow that a value with it is not to be trusted.</summary>
    public const double Astronomical = 1e200;
}
