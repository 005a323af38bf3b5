using System.Numerics;

namespace Yamlwright.Expressions;

internal static class NumberBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        void Rounding(string names, Func<double, double> round) =>
            table.Map(names, node =>
                node.ValueKind == YamlValueKind.Integer ? node : Scalars.FromDouble(round(Scalars.Number(node)))
            );
        void Function(string names, Func<double, double> compute) =>
            table.Map(names, node => Scalars.FromDouble(compute(Scalars.Number(node))));

        table.Map("to_number", ToNumber);
        table.Map("abs fabs", node =>
            node.ValueKind == YamlValueKind.Integer
                ? Scalars.FromInteger(BigInteger.Abs(node.IntegerValue))
                : Scalars.FromDouble(Math.Abs(Scalars.Number(node)))
        );
        Rounding("floor", Math.Floor);
        Rounding("ceil", Math.Ceiling);
        Rounding("trunc", Math.Truncate);
        Rounding("round", value => Math.Round(value, MidpointRounding.AwayFromZero));
        Function("sqrt", Math.Sqrt);
        Function("sin", Math.Sin);
        Function("cos", Math.Cos);
        Function("tan", Math.Tan);
        Function("log", Math.Log);
        Function("log2", Math.Log2);
        Function("log10", Math.Log10);
        Function("exp", Math.Exp);
        Function("exp2", double.Exp2);
        Function("exp10", double.Exp10);
        table.Add("pow", 2, call =>
            call.Yield(Scalars.FromDouble(Math.Pow(Scalars.Number(call.Value(0)), Scalars.Number(call.Value(1)))))
        );
        table.Map("infinite", _ => double.PositiveInfinity);
        table.Map("nan", _ => double.NaN);
        table.Map("isinfinite", node => double.IsInfinity(Scalars.Number(node)));
        table.Map("isnan", node => double.IsNaN(Scalars.Number(node)));
    }

    private static YamlNode ToNumber(YamlNode node) =>
        node.IsNumber ? node
        : YamlNode.CreatePlain(node.Text) is { IsNumber: true } number ? number
        : throw node.Error($"\"{node.Text}\" is not a number");
}
