using System.Globalization;
using Yamlwright.Checks;
using Yamlwright.Checks.Fuzzing;

Tally? tally = args switch
{
    ["suite-edits", var cases] => SuiteEdits.Run(cases),
    ["random-edits", var seed, var count] => RandomEdits.Run(Number(seed), Number(count)),
    ["corpus", var folder] => Corpus.Run(folder),
    ["odd-corpus", var folder] => Corpus.RunOdd(folder),
    ["fuzz", var seconds, .. var rest] => Fuzzer.Run(
        TimeSpan.FromSeconds(Number(seconds)),
        Number(rest.FirstOrDefault() ?? "1"),
        rest.ElementAtOrDefault(1)
    ),
    _ => null,
};
if (tally is null)
{
    Console.Error.WriteLine(
        "usage: suite-edits CASES.jsonl | random-edits SEED COUNT | corpus FOLDER | odd-corpus FOLDER"
            + " | fuzz SECONDS [SEED [TARGET]]"
    );
    return 2;
}

Console.WriteLine(tally);
return tally.Failed == 0 && tally.Passed > 0 ? 0 : 1;

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
