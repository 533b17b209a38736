// The entry point of the LLVM addon: llvm-bindings' `LLVMContext` and `Module`, and the operations
// on a `Module` that llvm-bindings lacks. compiler/llvm/addon.ts describes them for TypeScript.

#include <lld/Common/Driver.h>
#include <llvm/AsmParser/Parser.h>
#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/Bitcode/BitcodeWriter.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Linker/Linker.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Object/ArchiveWriter.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/PassPlugin.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/SourceMgr.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Support/ThreadPool.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/SubtargetFeature.h>

#include "Config/index.h"
#include "IR/index.h"
#include "partition.h"

LLD_HAS_DRIVER(elf)

// Debian's LLVM refers to Polly, whose libraries it does not install.
llvm::PassPluginLibraryInfo getPollyPluginInfo() {
  return {LLVM_PLUGIN_API_VERSION, "Polly", LLVM_VERSION_STRING, [](llvm::PassBuilder &) {}};
}

// lld sets up every target of LLVM. The build points those that are left out at this.
extern "C" __attribute__((used)) void initializeNoTarget() {}

namespace {

using Arguments = const Napi::CallbackInfo &;

std::string text(const Napi::Value &value) { return value.As<Napi::String>().Utf8Value(); }

llvm::MemoryBufferRef bytes(const Napi::Value &value, llvm::StringRef name) {
  auto buffer = value.As<Napi::Buffer<char>>();
  return {llvm::StringRef(buffer.Data(), buffer.Length()), name};
}

template <typename T> T valueOrThrow(Napi::Env env, llvm::Expected<T> expected) {
  if (!expected) throw Napi::Error::New(env, llvm::toString(expected.takeError()));
  return std::move(*expected);
}

void initializeTargets() {
  static std::once_flag once;
  std::call_once(once, [] {
    LLVMInitializeX86TargetInfo();
    LLVMInitializeX86Target();
    LLVMInitializeX86TargetMC();
    LLVMInitializeX86AsmPrinter();
    LLVMInitializeX86AsmParser();
    LLVMInitializeAArch64TargetInfo();
    LLVMInitializeAArch64Target();
    LLVMInitializeAArch64TargetMC();
    LLVMInitializeAArch64AsmPrinter();
    LLVMInitializeAArch64AsmParser();
  });
}

/// Two passes take quadratic time in the stores of a block, of which a large literal has thousands.
/// lld puts the options back, so this is done for each module.
void limitLongBlocks() {
  auto set = [](const char *name, unsigned value) {
    static_cast<llvm::cl::opt<unsigned> *>(llvm::cl::getRegisteredOptions()[name])->setValue(value);
  };
  set("dag-maps-huge-region", 100);
  set("dse-memoryssa-defs-per-block-limit", 300);
}

/// The machine for `settings`, a `MachineSettings` of addon.ts.
std::unique_ptr<llvm::TargetMachine> makeMachine(const Napi::Object &settings) {
  initializeTargets();
  limitLongBlocks();
  std::string triple = text(settings.Get("triple")), problem;
  const llvm::Target *target = llvm::TargetRegistry::lookupTarget(triple, problem);
  if (!target) throw Napi::Error::New(settings.Env(), problem);

  llvm::TargetOptions options;
  options.FunctionSections = true;
  options.DataSections = true;
  options.EmitAddrsig = true;
  options.UseInitArray = true;
  options.TrapUnreachable = true;
  options.NoTrapAfterNoreturn = true;
  // Fusing a multiplication into an addition would change results between targets.
  options.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  auto level = text(settings.Get("goal")) == "none" ? llvm::CodeGenOptLevel::None
                                                    : llvm::CodeGenOptLevel::Default;
  std::string cpu = text(settings.Get("cpu"));
  llvm::SubtargetFeatures features;
  if (cpu == "native") {
    cpu = llvm::sys::getHostCPUName();
    for (const auto &feature : llvm::sys::getHostCPUFeatures())
      features.AddFeature(feature.first(), feature.second);
  }
  std::unique_ptr<llvm::TargetMachine> machine(target->createTargetMachine(
      triple, cpu, features.getString(), options, llvm::Reloc::PIC_, std::nullopt, level));
  return machine;
}

Napi::Value isProcessor(Arguments info) {
  initializeTargets();
  std::string triple = text(info[0]), problem;
  std::unique_ptr<llvm::MCSubtargetInfo> processors(
      llvm::TargetRegistry::lookupTarget(triple, problem)->createMCSubtargetInfo(triple, "", ""));
  return Napi::Boolean::New(info.Env(), processors->isCPUStringValid(text(info[1])));
}

void parseInto(Arguments info) {
  llvm::Module *module = Module::Extract(info[0]);
  std::string source = text(info[1]);
  llvm::SMDiagnostic problem;
  if (!llvm::parseAssemblyInto({source, module->getName()}, module, nullptr, problem)) return;
  auto error = Napi::Error::New(info.Env(), problem.getMessage().str());
  error.Set("line", static_cast<double>(problem.getLineNo()));
  throw error;
}

Napi::Value verify(Arguments info) {
  llvm::Module *module = Module::Extract(info[0]);
  std::string report;
  llvm::raw_string_ostream stream(report);
  if (!llvm::verifyModule(*module, &stream)) return info.Env().Undefined();
  auto result = Napi::Object::New(info.Env());
  for (llvm::Function &function : *module) {
    if (function.isDeclaration() || !llvm::verifyFunction(function)) continue;
    result.Set("functionName", function.getName().str());
    break;
  }
  result.Set("report", report);
  return result;
}

void merge(Arguments info) {
  llvm::Module *module = Module::Extract(info[0]);
  auto other =
      valueOrThrow(info.Env(), llvm::parseBitcodeFile(bytes(info[1], ""), module->getContext()));
  for (llvm::Function &function : *other) {
    // Clang's choice of processor would keep its functions from being inlined into ours.
    for (const char *name : {"target-cpu", "target-features", "tune-cpu"})
      function.removeFnAttr(name);
  }
  if (text(info[2]) == "used") {
    // LLVM leaves out a link-once definition that nothing refers to.
    for (llvm::GlobalObject &object : other->global_objects()) {
      if (object.isDeclaration() || !object.hasExternalLinkage()) continue;
      object.setLinkage(llvm::GlobalValue::LinkOnceODRLinkage);
      object.setVisibility(llvm::GlobalValue::HiddenVisibility);
      object.setComdat(other->getOrInsertComdat(object.getName()));
    }
  }
  if (llvm::Linker::linkModules(*module, std::move(other)))
    throw Napi::Error::New(info.Env(), "cannot merge LLVM modules");
}

/// Gives an error if `pipeline` is malformed.
llvm::Error runPasses(llvm::Module &module, llvm::TargetMachine &machine, const std::string &goal,
                      const std::string &pipeline) {
  llvm::PipelineTuningOptions tuning;
  tuning.LoopVectorization = tuning.SLPVectorization = goal == "speed";
  tuning.LoopUnrolling = tuning.LoopInterleaving = goal == "speed";
  tuning.CallGraphProfile = false;

  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager callGraph;
  llvm::ModuleAnalysisManager modules;
  llvm::PassBuilder builder(&machine, tuning);
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(callGraph);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, callGraph, modules);

  llvm::ModulePassManager passes;
  if (auto error = builder.parsePassPipeline(passes, pipeline)) return error;
  passes.run(module, modules);
  return llvm::Error::success();
}

void optimize(Arguments info) {
  auto settings = info[1].As<Napi::Object>();
  auto machine = makeMachine(settings);
  std::string goal = text(settings.Get("goal"));
  if (auto error = runPasses(*Module::Extract(info[0]), *machine, goal, text(info[2])))
    throw Napi::Error::New(info.Env(), llvm::toString(std::move(error)));
}

using Output = llvm::SmallVector<char, 0>;

Output bitcodeOf(const llvm::Module &module) {
  Output output;
  llvm::raw_svector_ostream stream(output);
  llvm::WriteBitcodeToFile(module, stream);
  return output;
}

Output machineCodeOf(llvm::Module &module, llvm::TargetMachine &machine,
                     llvm::CodeGenFileType type) {
  Output output;
  llvm::raw_svector_ostream stream(output);
  {
    llvm::legacy::PassManager passes;
    machine.addPassesToEmitFile(passes, stream, nullptr, type);
    passes.run(module);
  }
  return output;
}

Napi::Value bufferOf(Napi::Env env, const Output &output) {
  return Napi::Buffer<char>::Copy(env, output.data(), output.size());
}

Napi::Value emit(Arguments info) {
  llvm::Module *module = Module::Extract(info[0]);
  std::string format = text(info[2]);
  if (format == "bitcode") return bufferOf(info.Env(), bitcodeOf(*module));
  auto type =
      format == "object" ? llvm::CodeGenFileType::ObjectFile : llvm::CodeGenFileType::AssemblyFile;
  auto machine = makeMachine(info[1].As<Napi::Object>());
  return bufferOf(info.Env(), machineCodeOf(*module, *machine, type));
}

Napi::Value compileInParts(Arguments info) {
  llvm::Module &whole = *Module::Extract(info[0]);
  auto settings = info[1].As<Napi::Object>(), split = info[3].As<Napi::Object>();
  std::string goal = text(settings.Get("goal")), pipeline = text(info[2]);
  unsigned count = whole.alias_empty() ? split.Get("parts").As<Napi::Number>().Uint32Value() : 1;
  auto names = partition::Planner(whole).divide(count, text(split.Get("suffix")));

  // A context belongs to one thread, so each reads its part out of the bitcode.
  Output bitcode = bitcodeOf(whole);
  std::vector<Output> parts(count);
  llvm::DefaultThreadPool threads(
      llvm::hardware_concurrency(split.Get("threads").As<Napi::Number>()));
  for (unsigned index = 0; index < count; index++) {
    std::shared_ptr<llvm::TargetMachine> machine = makeMachine(settings);
    threads.async([&, index, machine] {
      llvm::LLVMContext context;
      context.setDiscardValueNames(true);
      llvm::MemoryBufferRef buffer({bitcode.data(), bitcode.size()}, "");
      auto module = llvm::cantFail(llvm::getLazyBitcodeModule(buffer, context));
      if (count > 1) partition::keepOnly(*module, names[index]);
      else llvm::cantFail(module->materializeAll());
      if (index > 0) module->setModuleInlineAsm("");
      llvm::cantFail(runPasses(*module, *machine, goal, pipeline));
      parts[index] = machineCodeOf(*module, *machine, llvm::CodeGenFileType::ObjectFile);
    });
  }
  threads.wait();
  auto objects = Napi::Array::New(info.Env());
  for (const Output &part : parts) objects.Set(objects.Length(), bufferOf(info.Env(), part));
  return objects;
}

/// Deleting a context deletes its modules.
void dispose(Arguments info) { delete &LLVMContext::Extract(info[0]); }

Napi::Value runLinker(Arguments info) {
  auto list = info[0].As<Napi::Array>();
  std::vector<std::string> words{"ld.lld"};
  for (uint32_t index = 0; index < list.Length(); index++) words.push_back(text(list.Get(index)));
  std::vector<const char *> arguments;
  for (const std::string &word : words) arguments.push_back(word.c_str());

  std::string messages;
  llvm::raw_string_ostream stream(messages);
  lld::Result outcome = lld::lldMain(arguments, stream, stream, {{lld::Gnu, &lld::elf::link}});
  auto result = Napi::Object::New(info.Env());
  result.Set("status", outcome.retCode);
  result.Set("messages", messages);
  return result;
}

Napi::Value makeArchive(Arguments info) {
  auto list = info[0].As<Napi::Array>();
  std::vector<std::string> names(list.Length());
  std::vector<llvm::NewArchiveMember> members;
  for (uint32_t index = 0; index < list.Length(); index++) {
    auto member = list.Get(index).As<Napi::Object>();
    names[index] = text(member.Get("name"));
    members.emplace_back(bytes(member.Get("contents"), names[index]));
  }
  auto archive = valueOrThrow(
      info.Env(), llvm::writeArchiveToBuffer(members, llvm::SymtabWritingMode::NormalSymtab,
                                             llvm::object::Archive::K_GNU,
                                             /*Deterministic=*/true, /*Thin=*/false));
  return Napi::Buffer<char>::Copy(info.Env(), archive->getBufferStart(), archive->getBufferSize());
}

Napi::Object initializeAddon(Napi::Env env, Napi::Object exports) {
  InitConfig(env, exports);
  LLVMContext::Init(env, exports);
  Module::Init(env, exports);
  exports.Set("isProcessor", Napi::Function::New(env, isProcessor));
  exports.Set("parseInto", Napi::Function::New(env, parseInto));
  exports.Set("verify", Napi::Function::New(env, verify));
  exports.Set("merge", Napi::Function::New(env, merge));
  exports.Set("optimize", Napi::Function::New(env, optimize));
  exports.Set("emit", Napi::Function::New(env, emit));
  exports.Set("compileInParts", Napi::Function::New(env, compileInParts));
  exports.Set("dispose", Napi::Function::New(env, dispose));
  exports.Set("link", Napi::Function::New(env, runLinker));
  exports.Set("makeArchive", Napi::Function::New(env, makeArchive));
  return exports;
}

} // namespace

NODE_API_MODULE(llvm, initializeAddon)
