using BenchmarkDotNet.Running;
using Yamlwright.Benchmarks;

BenchmarkSwitcher.FromTypes([typeof(LoadEditSave), typeof(ObjectMapping)]).Run(args);
