using System.Text;
using Yamlwright.Layout;

namespace Yamlwright.Linting.Rules;

internal sealed class KeyOrdering(Check check) : Rule(check), ICollectionRule
{
    private static readonly RuleOption Ignored = new(
        "ignored-keys",
        Array.Empty<string>(),
        "regular expressions for the keys that may stand anywhere"
    );

    private readonly Func<string, bool> isIgnored = RulePatterns.AnyOf(check.Settings[Ignored]);
    private readonly bool usesLocale = check.Settings.Values.ContainsKey(Locale);

    /// <summary>The setting by which a configuration's <c>locale</c> asks for the order of a dictionary.</summary>
    public const string Locale = "locale";

    public static RuleDefinition Definition { get; } =
        new(
            "key-ordering",
            "Wants the keys of each mapping in order: by code point, or with a locale as in a dictionary.",
            check => new KeyOrdering(check),
            Ignored
        )
        {
            DefaultLevel = null,
        };

    public void VisitCollection(RowRef collection)
    {
        string? last = null;
        for (
            RowRef key = collection.FirstChild;
            collection.Row.Kind == YamlNodeKind.Mapping && key.Index < collection.Next.Index;
            key = key.Next.Next
        )
        {
            if (!key.IsSimpleKey() || key.Document.StringOf(key.Row) is var name && isIgnored(name))
                continue;
            if (last is not null && Compare(name, last) < 0)
                Report(key.Row.Start, $"the key \"{name}\" belongs before \"{last}\"");
            else
                last = name;
        }
    }

    private static string Letters(string text) =>
        string.Concat(text.Normalize(System.Text.NormalizationForm.FormD).Where(char.IsLetterOrDigit))
            .ToUpperInvariant();

    // In a dictionary, case and accents count only between words that are else the same, and small letters come first.
    private int Compare(string left, string right) =>
        !usesLocale ? Encoding.UTF8.GetBytes(left).AsSpan().SequenceCompareTo(Encoding.UTF8.GetBytes(right))
        : string.CompareOrdinal(Letters(left), Letters(right)) is not 0 and int byLetters ? byLetters
        : string.Compare(left, right, StringComparison.OrdinalIgnoreCase) is not 0 and int byAccents ? byAccents
        : string.CompareOrdinal(right, left);
}
