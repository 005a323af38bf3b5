namespace Yamlwright.Linting.Configuration;

/// <summary>One name of a path against <c>*</c>, <c>?</c>, <c>[a-z]</c>, <c>[!a]</c> and escapes.</summary>
internal static class NameGlob
{
    public static bool Matches(string glob, string name)
    {
        (int place, int afterStar, int swallowed) = (0, -1, 0);
        for (int index = 0; index < name.Length;)
        {
            if (place < glob.Length && glob[place] == '*')
                (afterStar, swallowed) = (++place, index);
            else if (place < glob.Length && Take(glob.AsSpan(place), name[index]) is > 0 and int length)
                (place, index) = (place + length, index + 1);
            else if (afterStar >= 0)
                (place, index) = (afterStar, ++swallowed);
            else
                return false;
        }

        return !glob.AsSpan(place).ContainsAnyExcept('*');
    }

    /// <summary>The length of the glob's first item if that stands for the letter, else 0.</summary>
    private static int Take(ReadOnlySpan<char> glob, char letter) =>
        glob switch
        {
            ['?', ..] => 1,
            ['\\', var escaped, ..] => escaped == letter ? 2 : 0,
            ['[', ..] => TakeSet(glob, letter),
            _ => glob[0] == letter ? 1 : 0,
        };

    private static int TakeSet(ReadOnlySpan<char> glob, char letter)
    {
        bool isNegated = glob is [_, '!' or '^', ..],
            isIn = false;
        int first = isNegated ? 2 : 1;
        for (int place = first; place < glob.Length; place++)
        {
            if (glob[place] == ']' && place > first)
                return isIn != isNegated ? place + 1 : 0;
            char low = glob[place..] is ['\\', _, ..] ? glob[++place] : glob[place];
            char high = glob[place..] is [_, '-', not ']', ..] ? glob[place += 2] : low;
            isIn |= letter >= low && letter <= high;
        }

        return 0;
    }
}
