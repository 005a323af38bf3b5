using System.Text;
using Yamlwright.Platforms;

namespace Yamlwright.Cli.Terminal;

/// <summary>The three standard streams, and what is known of the terminal behind them.</summary>
internal sealed class Streams(Func<Stream> openInput, Stream output, Stream errors, Func<int, bool> isTerminal)
{
    private bool? coloursOutput;
    private bool? coloursErrors;
    private byte[]? heldInput;

    public Stream Output => output;

    public bool InputIsTerminal => isTerminal(0);

    public bool ErrorsAreTerminal => isTerminal(2);

    public bool ColoursOutput => coloursOutput ??= WantsColour(1);

    public bool ColoursErrors => coloursErrors ??= WantsColour(2);

    public static Streams OfProcess() =>
        new(
            () => Platform.Current.ReadTypedInput() ?? Console.OpenStandardInput(),
            new DescriptorStream(1),
            new DescriptorStream(2),
            descriptor => Platform.Current.IsTerminal(descriptor)
        );

    public Stream OpenInput() => heldInput is null ? openInput() : new MemoryStream(heldInput);

    /// <summary>Reads standard input to find out, and keeps what it read for <see cref="OpenInput"/>.</summary>
    public bool InputIsEmpty()
    {
        if (heldInput is null)
        {
            using Stream input = openInput();
            using var held = new MemoryStream();
            input.CopyTo(held);
            heldInput = held.ToArray();
        }

        return heldInput.Length == 0;
    }

    /// <summary>Overrides the choice of colour; null leaves it to the terminal.</summary>
    public void ChooseColour(bool? isOn) => coloursOutput = coloursErrors = isOn;

    public void Write(string text) => output.Write(Encoding.UTF8.GetBytes(text));

    public void WriteError(string text) => WriteError(Encoding.UTF8.GetBytes(text));

    public void WriteError(ReadOnlySpan<byte> text)
    {
        try
        {
            errors.Write(text);
        }
        catch (Exception error) when (error is IOException or ClosedPipeException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the exit code still tells.
        }
    }

    private bool WantsColour(int descriptor) =>
        isTerminal(descriptor)
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";
}
