namespace Yamlwright.Schema.Explaining;

/// <summary>
/// Picks the branch that the author most likely meant: one of the right type, whose fixed values match, that fails
/// deepest and least.
/// </summary>
internal static class Alternatives
{
    public static void AddClosest(Account account, Account[] branches)
    {
        int depth = account.Place.Depth;
        bool IsWrongType(Fault fault) => fault.Kind == FaultKind.Type && fault.Place.Depth == depth;
        bool IsWrongKind(Fault fault) => fault.Kind == FaultKind.Choice && fault.Place.Depth <= depth + 1;
        Account[] fitting = Array.FindAll(branches, branch => !branch.Faults.Exists(IsWrongType));
        if (fitting.Length == 0)
        {
            Merge(account, branches, [.. branches.Select(branch => branch.Faults.First(IsWrongType))]);
            return;
        }

        Fault[] kinds = [.. fitting.Select(branch => branch.Faults.Find(IsWrongKind)).OfType<Fault>()];
        if (kinds.Length == fitting.Length && kinds.Length > 1 && kinds.All(fault => fault.Place == kinds[0].Place))
        {
            Merge(account, fitting, kinds);
            return;
        }

        account.Add(
            fitting.MinBy(branch =>
                (
                    branch.Faults.Exists(IsWrongKind),
                    branch.Faults.Count(fault => fault.Place.Depth == depth),
                    branch.Faults.Count,
                    -branch.Faults.Max(fault => fault.Place.Depth)
                )
            )!
        );
    }

    /// <summary>One failure that lists the types or the values of all branches.</summary>
    private static void Merge(Account account, Account[] branches, Fault[] faults)
    {
        account.Add(
            Fault.Of(faults[0].Kind, faults[0].Place, [.. faults.SelectMany(fault => fault.Expected).Distinct()])
        );
        Array.ForEach(branches, account.AddMarks);
    }
}
