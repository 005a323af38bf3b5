namespace Yamlwright.Cli.Running;

/// <summary>
/// Collects the garbage of finished work sooner than the runtime can be set to. A long run then goes round the same
/// few pages, where it would touch thousands of new ones. In a virtual machine those faults can cost more than parsing.
/// </summary>
internal sealed class EarlyCollector
{
    // Each collection stops every core, so more cores get more room between two of them.
    private readonly long allowance = Environment.ProcessorCount * 768L * 1024;
    private long allocatedAtLast;

    public void CollectIfDue()
    {
        if (GC.GetTotalAllocatedBytes() - allocatedAtLast < allowance)
            return;
        GC.Collect(generation: 0);
        allocatedAtLast = GC.GetTotalAllocatedBytes();
    }
}
