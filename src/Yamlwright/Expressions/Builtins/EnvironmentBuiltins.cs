using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>The environment and other programs, each only where the options allow it.</summary>
internal static class EnvironmentBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("env $ENV", 0, new Builtin(call => call.Yield(Lineage.Unplaced(All(call))), IsConstant: true));
        table.Add(
            "env",
            1,
            new Builtin(
                call => call.Yield(Lineage.Unplaced(Parse(call.Text(0), Read(call, call.Text(0))))),
                IsConstant: true
            )
        );
        table.Add(
            "strenv",
            1,
            new Builtin(call => call.Yield(Lineage.Unplaced(Read(call, call.Text(0)) ?? "")), IsConstant: true)
        );
        table.Add("envsubst", 0, call => Substitute(call, options: ""));
        table.Add("envsubst", 1, call => Substitute(call, call.Text(0)));
        table.Add("system", 1, call => call.Yield(Execute(call, [])));
        table.Add("system", 2, call =>
            call.Yield(
                Execute(
                    call,
                    call.Value(1) is { ValueKind: YamlValueKind.Sequence } list ? list.Items : [call.Value(1)]
                )
            )
        );
    }

    private static void RequireEnvironment(Call call)
    {
        if (!call.Context.Run.Options.AllowEnvironment)
            throw new YamlException("reading the environment is turned off");
    }

    private static string? Read(Call call, string name)
    {
        RequireEnvironment(call);
        return Environment.GetEnvironmentVariable(name);
    }

    private static YamlNode All(Call call)
    {
        RequireEnvironment(call);
        return Entries.Record([
            .. Environment
                .GetEnvironmentVariables()
                .Cast<DictionaryEntry>()
                .Select(entry => (Name: (string)entry.Key, (YamlNode)(string?)entry.Value))
                .OrderBy(entry => entry.Name, StringComparer.Ordinal),
        ]);
    }

    private static YamlNode Parse(string name, string? value) =>
        string.IsNullOrEmpty(value)
            ? throw new YamlException(
                $"the environment variable {name} is {(value is null ? "not set" : "empty")}",
                $"strenv({name}) gives an empty string instead"
            )
            : DocumentReader.ReadValue(value, "$" + name).WithoutSlot();

    private static void Substitute(Call call, string options)
    {
        RequireEnvironment(call);
        call.Yield(
            Scalars.StyledLike(
                call.Input,
                new Substitution(options, Environment.GetEnvironmentVariable).Expand(Scalars.String(call.Input))
            )
        );
    }

    /// <summary>Runs a program, not a shell, with the input as its standard input, and gives what it prints.</summary>
    private static string Execute(Call call, IEnumerable<YamlNode> arguments)
    {
        if (!call.Context.Run.Options.AllowProcesses)
            throw new YamlException("running programs is turned off", "--security-enable-system-operator turns it on");
        var start = new ProcessStartInfo(
            call.Text(0),
            arguments.Where(argument => !argument.IsNull).Select(argument => argument.Text)
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process process = Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Feed(process, call.Input.IsNull ? "" : Scalars.Display(call.Input) + "\n");
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Result.TrimEnd('\r', '\n')
            : throw new YamlException($"{start.FileName} failed with exit code {process.ExitCode}");
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            throw new YamlException($"cannot run \"{start.FileName}\"");
        }
    }

    private static void Feed(Process process, string input)
    {
        try
        {
            using StreamWriter writer = process.StandardInput;
            writer.Write(input);
        }
        catch (IOException)
        {
            // A program need not read its input.
        }
    }
}
