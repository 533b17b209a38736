// Divides a module into parts that threads can optimize and compile apart.
//
// Each definition has one home, and a function that only one other calls stays with its caller, so
// most symbols remain internal. Small internal functions have no home: every part that calls one gets
// a copy, which it can inline.
#pragma once

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Module.h>

namespace partition {

using llvm::GlobalObject;
using Definitions = llvm::SetVector<GlobalObject *>;

/// In instructions before optimization: about the most that LLVM might inline.
constexpr unsigned copyLimit = 120;

inline unsigned sizeOf(const GlobalObject *object) {
  auto *function = llvm::dyn_cast<llvm::Function>(object);
  return function ? function->getInstructionCount() : 0;
}

inline void addDefinitionsIn(llvm::Value *value, Definitions &found) {
  if (auto *object = llvm::dyn_cast<GlobalObject>(value)) {
    if (!object->isDeclaration()) found.insert(object);
  } else if (auto *constant = llvm::dyn_cast<llvm::Constant>(value)) {
    for (llvm::Value *operand : constant->operands()) addDefinitionsIn(operand, found);
  }
}

class Planner {
public:
  explicit Planner(llvm::Module &module) {
    for (GlobalObject &object : module.global_objects()) {
      if (object.isDeclaration()) continue;
      if (!object.hasName()) object.setName("unnamed");
      Definitions &found = references[&object];
      auto *function = llvm::dyn_cast<llvm::Function>(&object);
      if (!function) {
        addDefinitionsIn(llvm::cast<llvm::GlobalVariable>(object).getInitializer(), found);
      } else {
        for (llvm::Instruction &instruction : llvm::instructions(*function))
          for (llvm::Value *operand : instruction.operands()) addDefinitionsIn(operand, found);
      }
      if (!function || !isCopied(*function)) housed.insert(&object);
    }
  }

  /// For each part, the names of its definitions. Internal symbols that several parts need become
  /// hidden ones, whose names end in `suffix`.
  std::vector<llvm::StringSet<>> divide(unsigned count, const std::string &suffix) {
    std::vector<Definitions> parts(count);
    std::vector<unsigned> loads(count);
    for (const Cluster &cluster : clusters(count)) {
      auto lightest = std::min_element(loads.begin(), loads.end());
      *lightest += cluster.size;
      parts[lightest - loads.begin()].insert(cluster.members.begin(), cluster.members.end());
    }
    for (Definitions &part : parts) {
      for (size_t index = 0; index < part.size(); index++) {
        for (GlobalObject *used : references[part[index]]) {
          if (!housed.contains(used)) part.insert(used);
          else if (!part.contains(used)) share(*used, suffix);
        }
      }
    }
    std::vector<llvm::StringSet<>> names(count);
    for (unsigned index = 0; index < count; index++)
      for (GlobalObject *object : parts[index]) names[index].insert(object->getName());
    return names;
  }

private:
  struct Cluster {
    std::vector<GlobalObject *> members;
    unsigned size = 0;
  };

  llvm::DenseMap<GlobalObject *, Definitions> references;
  Definitions housed;

  static bool isCopied(llvm::Function &function) {
    bool isSmall = sizeOf(&function) <= copyLimit && !function.hasFnAttribute(llvm::Attribute::NoInline);
    return function.hasLocalLinkage() && !function.hasAddressTaken() &&
           (isSmall || function.hasFnAttribute(llvm::Attribute::AlwaysInline));
  }

  static void share(GlobalObject &object, const std::string &suffix) {
    if (object.hasLinkOnceODRLinkage()) object.setLinkage(llvm::GlobalValue::WeakODRLinkage);
    if (!object.hasLocalLinkage()) return;
    object.setName(object.getName().str() + suffix);
    object.setLinkage(llvm::GlobalValue::ExternalLinkage);
    object.setVisibility(llvm::GlobalValue::HiddenVisibility);
  }

  /// `object` and the copies that come with it.
  Definitions withCopies(GlobalObject *object) {
    Definitions all;
    all.insert(object);
    for (size_t index = 0; index < all.size(); index++)
      for (GlobalObject *used : references[all[index]])
        if (!housed.contains(used)) all.insert(used);
    return all;
  }

  /// The groups of definitions that stay together, largest first.
  std::vector<Cluster> clusters(unsigned partCount) {
    llvm::DenseMap<GlobalObject *, Definitions> users;
    llvm::DenseMap<GlobalObject *, unsigned> clusterOf;
    std::vector<Cluster> all;
    Definitions counted;
    unsigned total = 0;
    for (GlobalObject *object : housed) {
      clusterOf[object] = all.size();
      Cluster &cluster = all.emplace_back(Cluster{{object}});
      for (GlobalObject *member : withCopies(object)) {
        if (counted.insert(member)) cluster.size += sizeOf(member);
        for (GlobalObject *used : references[member])
          if (used != object) users[used].insert(object);
      }
      total += cluster.size;
    }
    for (GlobalObject *object : housed) {
      if (users[object].size() != 1) continue;
      unsigned target = clusterOf[users[object][0]];
      Cluster &from = all[clusterOf[object]], &to = all[target];
      if (&from == &to || (from.size > 0 && from.size + to.size > total / partCount / 2)) continue;
      for (GlobalObject *member : from.members) clusterOf[to.members.emplace_back(member)] = target;
      to.size += from.size;
      from = {};
    }
    std::sort(all.begin(), all.end(), [](auto &a, auto &b) { return a.size > b.size; });
    return all;
  }
};

/// Turns every definition that is not among `names` into a declaration, or removes it if it is local.
/// `module` may be lazily loaded, and is whole afterwards.
inline void keepOnly(llvm::Module &module, const llvm::StringSet<> &names) {
  std::vector<GlobalObject *> foreign;
  for (GlobalObject &object : module.global_objects()) {
    if (object.isDeclaration() || names.contains(object.getName())) continue;
    if (object.hasLocalLinkage() || object.hasAppendingLinkage()) foreign.push_back(&object);
    if (auto *function = llvm::dyn_cast<llvm::Function>(&object)) function->deleteBody();
    else llvm::cast<llvm::GlobalVariable>(object).setInitializer(nullptr);
    object.setLinkage(llvm::GlobalValue::ExternalLinkage);
    object.setComdat(nullptr);
  }
  llvm::cantFail(module.materializeAll());
  for (GlobalObject *object : foreign) {
    object->removeDeadConstantUsers();
    object->eraseFromParent();
  }
}

} // namespace partition
