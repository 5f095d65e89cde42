using System.Globalization;

namespace Inventory.Perishables.IO;

/// <summary>A currency as it was written. A sign such as $ or kr stands for several.</summary>
internal sealed record Currency(string Text, string[] Codes)
{
    private const string KnownCodes =
        "aed ars aud bdt bgn brl cad chf clp cny cop czk dkk egp eur gbp ghs hkd huf idr ils inr isk jpy kes krw kwd kzt lkr mad mxn myr "
        + "ngn nok nzd pen php pkr pln qar ron rsd rub sar sek sgd thb try twd tzs uah ugx usd vnd xaf xof zar";

    private const string Signs =
        "$=usd cad aud nzd mxn sgd hkd twd ars clp cop brl|dollar=usd cad aud nzd sgd hkd twd|dollars=usd cad aud nzd sgd hkd twd|"
        + "us$=usd|c$=cad|ca$=cad|a$=aud|au$=aud|nz$=nzd|hk$=hkd|s$=sgd|nt$=twd|r$=brl|€=eur|euro=eur|euros=eur|£=gbp egp|"
        + "¥=jpy cny|￥=jpy cny|yen=jpy|円=jpy|rmb=cny|yuan=cny|元=cny twd|₹=inr|rs=inr pkr lkr|rupees=inr pkr lkr|kr=sek nok dkk isk|"
        + "fr=chf|sfr=chf|zł=pln|kč=czk|ft=huf|lei=ron|tl=try|₺=try|₽=rub|₴=uah|₩=krw|₪=ils|₦=ngn|₱=php|฿=thb|₫=vnd|rp=idr|rm=myr";

    private static readonly Dictionary<string, string[]> CodesByName = KnownCodes
        .Split(' ')
        .Select(code => $"{code}={code}")
        .Concat(Signs.Split('|'))
        .Select(entry => entry.Split('='))
        .ToDictionary(entry => entry[0], entry => entry[1].Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>The currency that a word names, if any. The cent sign names none, since it changes the size of a number.</summary>
    public static Currency? Of(string word)
    {
        if (CodesByName.TryGetValue(word, out string[]? codes))
        {
            return new Currency(word.ToUpperInvariant(), codes);
        }

        bool isSign = word is [not '¢' and var sign] && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
        return isSign ? new Currency(word, [word]) : null;
    }

    public bool CouldBe(Currency other) => Codes.Intersect(other.Codes).Any();
}
