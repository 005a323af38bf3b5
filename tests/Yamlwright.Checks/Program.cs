using System.Globalization;
using Yamlwright.Checks;

Tally? tally = args switch
{
    ["suite-edits", var cases] => SuiteEdits.Run(cases),
    ["random-edits", var seed, var count] => RandomEdits.Run(int.Parse(seed, CultureInfo.InvariantCulture), int.Parse(count, CultureInfo.InvariantCulture)),
    ["corpus", var folder] => Corpus.Run(folder),
    ["odd-corpus", var folder] => Corpus.RunOdd(folder),
    _ => null,
};
if (tally is null)
{
    Console.Error.WriteLine("usage: suite-edits CASES.jsonl | random-edits SEED COUNT | corpus FOLDER | odd-corpus FOLDER");
    return 2;
}

Console.WriteLine(tally);
return tally.Failed == 0 && tally.Passed > 0 ? 0 : 1;
