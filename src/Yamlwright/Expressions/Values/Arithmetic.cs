using System.Numerics;
using Yamlwright.Nodes;
using Yamlwright.Paths;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>One of <c>+ - * / %</c>, for every pair of types that it is defined on.</summary>
/// <param name="Sign">The operator.</param>
/// <param name="Flags">The letters after a <c>*</c>.</param>
internal sealed record Arithmetic(char Sign, string Flags = "")
{
    public static Arithmetic Plus { get; } = new('+');

    /// <summary>Computes a new value, and leaves both operands as they are.</summary>
    public YamlNode Apply(Context context, YamlNode left, YamlNode right)
    {
        if (Sign is '+' or '*' && left.IsNull)
            return DeepMerge.CopyBeside(right, left, isFirst: false);
        if (Sign is '+' or '*' && right.IsNull)
            return DeepMerge.CopyBeside(left, right, isFirst: true);
        if (Sign == '-' && left.IsNull)
            return right.Copy();
        if (!left.Resolve().IsCollection)
            return KeepTag(left.Resolve(), OnScalars(context, left.Resolve(), right.Resolve()));
        if (Sign == '*' && DeepMerge.CanStartFrom(left, right, Flags))
            return right.Copy();
        YamlNode result =
            left.Kind == YamlNodeKind.Alias ? Aliases.CopyWithoutAnchors(left.Resolve())
            : left.IsEmptyCollection ? Unstyled(left)
            : left.Copy();
        OnCollection(result, right);
        return result;
    }

    /// <summary>
    /// Changes a collection where it stands, at a cost that follows the right side alone. Tells whether it could.
    /// </summary>
    public bool TryApplyInPlace(YamlNode left, YamlNode right)
    {
        if (!left.IsCollection || left.IsEmptyCollection || right.IsNull || left.Owner is SliceOf)
            return false;
        OnCollection(left, right.Root == left.Root ? right.Copy() : right);
        return true;
    }

    // An empty collection is flow only because nothing else can write it.
    private static YamlNode Unstyled(YamlNode empty) => empty.Slot.IsRoot ? empty.Copy() : empty.WithoutLayout();

    private static YamlNode KeepTag(YamlNode left, YamlNode result)
    {
        if (left.HasCustomTag && !result.IsCollection)
            result.Tag = left.Tag;
        return result;
    }

    private static void Append(YamlNode sequence, YamlNode addition)
    {
        // A bare string takes the quoting of the items before it.
        bool isBare = addition is { Style: YamlStyle.Plain, ValueKind: YamlValueKind.String, Tag: null, Anchor: null };
        sequence.Add(
            isBare
            && ((Value)sequence).Item(sequence.Count - 1)
                is { Exists: true, Style: YamlStyle.SingleQuoted or YamlStyle.DoubleQuoted }
                ? Scalars.Bare(addition)
                : addition
        );
    }

    private static YamlNode NotFinite(double value) =>
        YamlNode.CreatePlain(
            double.IsNaN(value) ? "NaN"
            : value > 0 ? "+Inf"
            : "-Inf"
        );

    private void OnCollection(YamlNode left, YamlNode right)
    {
        switch (Sign, left.ValueKind, right.ValueKind)
        {
            case ('+', _, _) when left.ValueKind == right.ValueKind:
                new Overlay().Run(new PathMatch(left), right.Resolve());
                break;
            case ('+', YamlValueKind.Sequence, _):
                Append(left, right);
                break;
            case ('-', YamlValueKind.Sequence, YamlValueKind.Sequence):
                var unwanted = new HashSet<YamlNode>(right.Items.Select(Untagged), Equality.Spelled);
                left.ReplaceChildren([.. left.Items.Where(item => !unwanted.Contains(Untagged(item)))]);
                break;
            case ('*', _, _) when left.ValueKind == right.ValueKind:
                new DeepMerge(Flags).Run(new PathMatch(left), right.Resolve());
                break;
            default:
                throw Undefined(left, right);
        }
    }

    private static YamlNode Untagged(YamlNode node)
    {
        if (node.Resolve().HasCustomTag)
            (node = node.Resolve().Copy()).Tag = null;
        return node;
    }

    private YamlNode OnScalars(Context context, YamlNode left, YamlNode right) =>
        (Sign, left.ValueKind, right.ValueKind) switch
        {
            _ when right.IsCollection => throw Undefined(left, right),
            (_, YamlValueKind.Integer, YamlValueKind.Integer) => OnIntegers(left, right),
            _ when left.IsNumber && right.IsNumber => OnFloats(left.FloatValue, right.FloatValue),
            ('+' or '-', YamlValueKind.String, YamlValueKind.String)
                when Moment.Shift(context, left, right.Text, backwards: Sign == '-') is { } shifted => shifted,
            ('+', YamlValueKind.String, _) or ('+', _, YamlValueKind.String) => Scalars.StyledLike(
                left,
                left.Text + right.Text
            ),
            ('*', YamlValueKind.String, YamlValueKind.Integer) => Scalars.Repeat(left.Text, right.IntegerValue),
            ('*', YamlValueKind.Integer, YamlValueKind.String) => Scalars.Repeat(right.Text, left.IntegerValue),
            ('/', YamlValueKind.String, YamlValueKind.String) => Strings.Split(left.Text, right.Text),
            _ => throw Undefined(left, right),
        };

    private YamlNode OnIntegers(YamlNode left, YamlNode right)
    {
        (BigInteger one, BigInteger other) = (left.IntegerValue, right.IntegerValue);
        if (Sign == '/' && (other.IsZero || !(one % other).IsZero))
            return OnFloats((double)one, (double)other);
        if (Sign == '%' && other.IsZero)
            throw right.Error("cannot take the remainder of a division by zero");
        if (one.GetBitLength() + other.GetBitLength() > Limits.IntegerBits)
            throw Limits.Exceeded($"a computed integer is larger than the limit of {Limits.IntegerBits} bits");
        return Scalars.FromInteger(
            Sign switch
            {
                '+' => one + other,
                '-' => one - other,
                '*' => one * other,
                '/' => one / other,
                _ => one % other,
            },
            left.Text
        );
    }

    private YamlNode OnFloats(double left, double right)
    {
        double result = Sign switch
        {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            '/' => left / right,
            _ => left % right,
        };
        return right == 0 && Sign is '/' or '%' ? NotFinite(result) : Scalars.FromDouble(result);
    }

    private YamlException Undefined(YamlNode left, YamlNode right) =>
        (left.Slot.Exists ? left : right).Error($"{Sign} cannot be used on {left.Describe()} and {right.Describe()}");
}
