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
        void Pair(string names, Func<double, double, double> compute) =>
            table.Combine(names, (first, second) =>
                Scalars.FromDouble(compute(Scalars.Number(first), Scalars.Number(second)))
            );

        table.Map("to_number", ToNumber);
        table.Map("to_boolean", ToBoolean);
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
        Function("asin", Math.Asin);
        Function("acos", Math.Acos);
        Function("atan", Math.Atan);
        Function("sinh", Math.Sinh);
        Function("cosh", Math.Cosh);
        Function("tanh", Math.Tanh);
        Function("cbrt", Math.Cbrt);
        Pair("pow", Math.Pow);
        Pair("atan2", Math.Atan2);
        Pair("fmin", Math.Min);
        Pair("fmax", Math.Max);
        Pair("fmod", (dividend, divisor) => dividend % divisor);
        table.Map("isnormal", node => double.IsNormal(Scalars.Number(node)));
        table.Keep("normals", node => node.IsNumber && double.IsNormal(node.FloatValue));
        table.Keep("finites", node => node.IsNumber && double.IsFinite(node.FloatValue));
        table.Map("infinite", _ => double.PositiveInfinity);
        table.Map("nan", _ => double.NaN);
        table.Map("isinfinite", node => double.IsInfinity(Scalars.Number(node)));
        table.Map("isnan", node => double.IsNaN(Scalars.Number(node)));
    }

    private static YamlNode ToBoolean(YamlNode node) =>
        node.ValueKind == YamlValueKind.Boolean ? node
        : node.Text is "true" or "false" ? node.Text == "true"
        : throw node.Error($"\"{node.Text}\" is not true or false");

    private static YamlNode ToNumber(YamlNode node) =>
        node.IsNumber ? node
        : YamlNode.CreatePlain(node.Text) is { IsNumber: true } number ? number
        : throw node.Error($"\"{node.Text}\" is not a number");
}
