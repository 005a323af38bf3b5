using Yamlwright.Json;

namespace Yamlwright.Expressions;

/// <summary>jq's dealings with the program that runs it: more input, standard error, arguments and the exit.</summary>
internal static class HostBuiltins
{
    private const int ExitCodeOfHaltError = 5;

    public static void AddTo(BuiltinTable table)
    {
        void Reader(string name, Action<Call> run) =>
            table.Add(name, 0, new Builtin(run) { ReadsInputs = true, IsFromJq = true });
        void Exit(string name, int arity, Func<Call, HaltException> exit) =>
            table.Add(name, arity, new Builtin(call => throw exit(call)) { MayHalt = true });

        Reader("input", call => call.Yield(Next(call) ?? throw new YamlException("there are no more inputs")));
        Reader("inputs", call => call.YieldAll(Rest(call)));
        table.Add("debug", 0, call => Tell(call, DebugLine(call.Input)));
        table.Add("debug", 1, call => Tell(call, string.Concat(call.Values(0).Select(DebugLine))));
        table.Add("stderr", 0, call =>
            Tell(call, Scalars.IsString(call.Input) ? call.Input.Text : JsonWriter.Compact(call.Input))
        );
        Exit("halt", 0, _ => new HaltException(0, ""));
        Exit("halt_error", 0, call => new HaltException(ExitCodeOfHaltError, LastWords(call.Input)));
        Exit("halt_error", 1, call => new HaltException(call.Whole(0), LastWords(call.Input)));
        table.Add("$ARGS", 0, new Builtin(call => call.Yield(Lineage.Unplaced(Arguments(call))), IsConstant: true));
    }

    private static YamlNode? Next(Call call) => call.Context.Run.Host.NextInput?.Invoke();

    private static IEnumerable<YamlNode> Rest(Call call)
    {
        while (Next(call) is { } input)
            yield return input;
    }

    private static string DebugLine(YamlNode value) => $"[\"DEBUG:\",{JsonWriter.Compact(value)}]\n";

    private static string LastWords(YamlNode value) =>
        Scalars.IsString(value) ? value.Text : JsonWriter.Compact(value) + "\n";

    private static void Tell(Call call, string text)
    {
        call.Context.Run.Host.WriteError?.Invoke(text);
        call.Yield(call.Input);
    }

    private static YamlNode Arguments(Call call) =>
        Entries.Record(
            ("positional", YamlNode.CreateSequence()),
            (
                "named",
                Entries.Record([.. call.Context.Run.Options.Variables.Select(each => (each.Key, each.Value.Copy()))])
            )
        );
}
