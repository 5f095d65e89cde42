namespace Inventory.Perishables.Tests;

/// <summary>Seeded damage to a file.</summary>
internal static class Mutator
{
    private static readonly byte[] Meaningful = "\"',;:|{}[]\n\r\t%-+eE.019\\\0\u00FF"u8.ToArray();

    public static byte[] Damage(byte[] original, int seed)
    {
        var random = new Random(seed);
        List<byte> bytes = [.. original];
        for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count),
                length = random.Next(1, Math.Min(40, bytes.Count - at) + 1);
            byte[] replacement = random.Next(5) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                2 => [.. bytes.GetRange(at, length), bytes[at]],
                _ => [Meaningful[random.Next(Meaningful.Length)]],
            };
            bytes.RemoveRange(at, replacement.Length == 0 ? length : random.Next(2));
            bytes.InsertRange(at, replacement);
        }

        return [.. random.Next(10) == 0 ? bytes.Take(random.Next(bytes.Count + 1)) : bytes];
    }
}
