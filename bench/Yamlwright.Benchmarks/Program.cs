using BenchmarkDotNet.Running;
using Yamlwright.Benchmarks;

BenchmarkRunner.Run<LoadEditSave>(args: args);
