namespace Yamlwright.Expressions;

/// <summary>
/// Owns a caller's loose node while evaluations read it, on any number of threads. With no owner it would be taken,
/// not copied, into the first collection that an expression builds.
/// </summary>
internal sealed record Loan() : Derivation(Source: default)
{
    private int borrowers;

    public static void Borrow(YamlNode root)
    {
        if (root.Owner is YamlDocument)
            return;
        lock (root)
        {
            if ((root.Owner ??= new Loan()) is Loan loan)
                loan.borrowers++;
        }
    }

    public static void Return(YamlNode root)
    {
        if (root.Owner is not Loan)
            return;
        lock (root)
        {
            if (root.Owner is Loan loan && --loan.borrowers == 0)
                root.Owner = null;
        }
    }
}
