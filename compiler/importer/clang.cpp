// The addon that reads C headers with libclang. It copies what Clang found into plain objects,
// which compiler/importer/c-tree.ts describes, and decides nothing about Swift.

#include <clang-c/Index.h>
#include <napi.h>

#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

namespace {

std::string take(CXString string) {
  const char *characters = clang_getCString(string);
  std::string result = characters ? characters : "";
  clang_disposeString(string);
  return result;
}

void append(Napi::Array array, Napi::Value value) { array.Set(array.Length(), value); }

using Visitor = std::function<void(CXCursor)>;

void forEachChild(CXCursor parent, Visitor visit) {
  clang_visitChildren(
      parent,
      [](CXCursor child, CXCursor, CXClientData data) {
        (*static_cast<Visitor *>(data))(child);
        return CXChildVisit_Continue;
      },
      &visit);
}

void forEachField(CXType record, Visitor visit) {
  clang_Type_visitFields(
      record,
      [](CXCursor field, CXClientData data) {
        (*static_cast<Visitor *>(data))(field);
        return CXVisit_Continue;
      },
      &visit);
}

struct CursorIdentity {
  size_t operator()(CXCursor cursor) const { return clang_hashCursor(cursor); }
  bool operator()(CXCursor a, CXCursor b) const { return clang_equalCursors(a, b); }
};

class Reader {
public:
  Reader(Napi::Env env, CXTranslationUnit unit) : env(env), unit(unit) {}

  Napi::Object read() {
    forEachChild(clang_getTranslationUnitCursor(unit), [&](CXCursor each) { readTopLevel(each); });
    auto result = Napi::Object::New(env);
    result.Set("declarations", declarations);
    result.Set("errors", readErrors());
    result.Set("files", readFiles());
    return result;
  }

private:
  Napi::Env env;
  CXTranslationUnit unit;
  Napi::Array declarations = Napi::Array::New(env);
  /// Each struct, union and enum is one object, however often it is declared or used.
  std::unordered_map<CXCursor, Napi::Object, CursorIdentity, CursorIdentity> tags;

  Napi::Object node(const char *kind) {
    auto object = Napi::Object::New(env);
    object.Set("kind", kind);
    return object;
  }

  Napi::Object declare(const char *kind, CXCursor cursor) {
    auto object = node(kind);
    bool isAnonymous = clang_Cursor_isAnonymous(cursor);
    object.Set("name", isAnonymous ? "" : take(clang_getCursorSpelling(cursor)));
    object.Set("isSystem", bool(clang_Location_isInSystemHeader(clang_getCursorLocation(cursor))));
    object.Set("attributes", clang_Cursor_hasAttrs(cursor) ? printWithoutBody(cursor) : "");
    append(declarations, object);
    return object;
  }

  /// libclang shows most attributes only in the printed declaration.
  static std::string printWithoutBody(CXCursor cursor) {
    CXPrintingPolicy policy = clang_getCursorPrintingPolicy(cursor);
    clang_PrintingPolicy_setProperty(policy, CXPrintingPolicy_TerseOutput, 1);
    std::string text = take(clang_getCursorPrettyPrinted(cursor, policy));
    clang_PrintingPolicy_dispose(policy);
    return text;
  }

  void readTopLevel(CXCursor cursor) {
    switch (cursor.kind) {
    case CXCursor_StructDecl:
    case CXCursor_UnionDecl:
    case CXCursor_EnumDecl:
      readTag(cursor);
      break;
    case CXCursor_TypedefDecl:
      declare("typedef", cursor).Set("type", readType(clang_getTypedefDeclUnderlyingType(cursor)));
      break;
    case CXCursor_FunctionDecl:
      readFunction(cursor);
      break;
    case CXCursor_VarDecl:
      readVariable(cursor);
      break;
    case CXCursor_MacroDefinition:
      readMacro(cursor);
      break;
    default:
      break;
    }
  }

  void readFunction(CXCursor cursor) {
    auto function = declare("function", cursor);
    auto spellings = Napi::Array::New(env);
    CXType type = clang_getCursorType(cursor);
    for (int index = 0; index < clang_getNumArgTypes(type); index++)
      append(spellings,
             Napi::String::New(env, take(clang_getTypeSpelling(clang_getArgType(type, index)))));
    function.Set("type", readFunctionType(type));
    function.Set("parameterSpellings", spellings);
    function.Set("symbol", take(clang_Cursor_getMangling(cursor)));
    function.Set("typeSpelling", take(clang_getTypeSpelling(clang_getCanonicalType(type))));
    function.Set("isStatic", clang_getCursorLinkage(cursor) == CXLinkage_Internal);
  }

  void readVariable(CXCursor cursor) {
    auto variable = declare("variable", cursor);
    CXType type = clang_getCursorType(cursor);
    variable.Set("type", readType(type));
    variable.Set("isConstant", isConstant(type));
    CXEvalResult value =
        clang_isInvalidDeclaration(cursor) ? nullptr : clang_Cursor_Evaluate(cursor);
    if (!value) return;
    CXEvalResultKind kind = clang_EvalResult_getKind(value);
    if (kind == CXEval_Float)
      variable.Set("value", clang_EvalResult_getAsDouble(value));
    else if (kind == CXEval_StrLiteral)
      variable.Set("value", clang_EvalResult_getAsStr(value));
    else if (kind == CXEval_Int && clang_EvalResult_isUnsignedInt(value))
      variable.Set("value",
                   Napi::BigInt::New(env, uint64_t(clang_EvalResult_getAsUnsigned(value))));
    else if (kind == CXEval_Int)
      variable.Set("value", Napi::BigInt::New(env, int64_t(clang_EvalResult_getAsLongLong(value))));
    clang_EvalResult_dispose(value);
  }

  void readMacro(CXCursor cursor) {
    CXFile file = nullptr;
    clang_getFileLocation(clang_getCursorLocation(cursor), &file, nullptr, nullptr, nullptr);
    if (!file) return;
    auto macro = declare("macro", cursor);
    auto body = Napi::Array::New(env);
    CXToken *tokens = nullptr;
    unsigned count = 0;
    clang_tokenize(unit, clang_getCursorExtent(cursor), &tokens, &count);
    for (unsigned index = 1; index < count; index++) {
      if (clang_getTokenKind(tokens[index]) == CXToken_Comment) continue;
      append(body, Napi::String::New(env, take(clang_getTokenSpelling(unit, tokens[index]))));
    }
    clang_disposeTokens(unit, tokens, count);
    macro.Set("tokens", body);
    macro.Set("hasParameters", bool(clang_Cursor_isMacroFunctionLike(cursor)));
  }

  Napi::Object readTag(CXCursor mention) {
    CXCursor definition = clang_getCursorDefinition(mention);
    CXCursor cursor =
        clang_Cursor_isNull(definition) ? clang_getCanonicalCursor(mention) : definition;
    if (auto known = tags.find(cursor); known != tags.end()) return known->second;
    bool isEnum = cursor.kind == CXCursor_EnumDecl;
    auto tag = declare(isEnum ? "enum" : "record", cursor);
    tags.emplace(cursor, tag);
    if (isEnum)
      readEnum(cursor, tag);
    else
      readRecord(cursor, tag);
    return tag;
  }

  void readEnum(CXCursor cursor, Napi::Object tag) {
    auto constants = Napi::Array::New(env);
    forEachChild(cursor, [&](CXCursor child) {
      if (child.kind != CXCursor_EnumConstantDecl) return;
      auto constant = Napi::Object::New(env);
      constant.Set("name", take(clang_getCursorSpelling(child)));
      constant.Set("value", Napi::BigInt::New(env, int64_t(clang_getEnumConstantDeclValue(child))));
      append(constants, constant);
    });
    tag.Set("constants", constants);
    tag.Set("rawType", readType(clang_getCanonicalType(clang_getEnumDeclIntegerType(cursor))));
  }

  void readRecord(CXCursor cursor, Napi::Object tag) {
    CXType type = clang_getCursorType(cursor);
    auto fields = Napi::Array::New(env);
    tag.Set("isUnion", cursor.kind == CXCursor_UnionDecl);
    tag.Set("fields", fields);
    setLayout(tag, type);
    forEachField(type, [&](CXCursor each) {
      CXType fieldType = clang_getCursorType(each);
      auto field = Napi::Object::New(env);
      bool isAnonymous = clang_Cursor_isAnonymousRecordDecl(clang_getTypeDeclaration(fieldType));
      field.Set("name", isAnonymous ? "" : take(clang_getCursorSpelling(each)));
      field.Set("type", readType(fieldType));
      field.Set("bitOffset", double(clang_Cursor_getOffsetOfField(each)));
      if (clang_Cursor_isBitField(each)) field.Set("bitWidth", clang_getFieldDeclBitWidth(each));
      setLayout(field, clang_getCanonicalType(fieldType));
      append(fields, field);
    });
  }

  static void setLayout(Napi::Object object, CXType type) {
    object.Set("size", double(clang_Type_getSizeOf(type)));
    object.Set("alignment", double(clang_Type_getAlignOf(type)));
  }

  static bool isConstant(CXType type) {
    return clang_isConstQualifiedType(clang_getCanonicalType(type));
  }

  Napi::Object readFunctionType(CXType type) {
    auto function = node("function");
    auto parameters = Napi::Array::New(env);
    for (int index = 0; index < clang_getNumArgTypes(type); index++)
      append(parameters, readType(clang_getArgType(type, index)));
    function.Set("parameters", parameters);
    function.Set("result", readType(clang_getResultType(type)));
    bool hasPrototype = clang_getCanonicalType(type).kind == CXType_FunctionProto;
    function.Set("isVariadic", hasPrototype && clang_isFunctionTypeVariadic(type));
    return function;
  }

  Napi::Object readType(CXType type) {
    switch (type.kind) {
    case CXType_Elaborated:
      return readType(clang_Type_getNamedType(type));
    case CXType_Attributed: {
      auto result = node("annotated");
      CXTypeNullabilityKind nullability = clang_Type_getNullability(type);
      if (nullability == CXTypeNullability_NonNull) result.Set("nullability", "nonnull");
      if (nullability == CXTypeNullability_Nullable) result.Set("nullability", "nullable");
      result.Set("type", readType(clang_Type_getModifiedType(type)));
      return result;
    }
    case CXType_Typedef: {
      auto result = node("alias");
      result.Set("name", take(clang_getTypedefName(type)));
      result.Set("type",
                 readType(clang_getTypedefDeclUnderlyingType(clang_getTypeDeclaration(type))));
      return result;
    }
    case CXType_Pointer: {
      auto result = node("pointer");
      result.Set("pointee", readType(clang_getPointeeType(type)));
      result.Set("isConstant", isConstant(clang_getPointeeType(type)));
      return result;
    }
    case CXType_ConstantArray:
    case CXType_IncompleteArray:
    case CXType_VariableArray: {
      auto result = node("array");
      result.Set("element", readType(clang_getArrayElementType(type)));
      result.Set("count", double(clang_getArraySize(type)));
      result.Set("isConstant", isConstant(type));
      return result;
    }
    case CXType_FunctionProto:
    case CXType_FunctionNoProto:
      return readFunctionType(type);
    case CXType_Record:
    case CXType_Enum:
      return readTag(clang_getTypeDeclaration(type));
    default:
      CXType canonical = clang_getCanonicalType(type);
      if (canonical.kind != type.kind) return readType(canonical);
      auto result = node("primitive");
      result.Set("spelling", take(clang_getTypeSpelling(clang_getUnqualifiedType(canonical))));
      return result;
    }
  }

  Napi::Array readErrors() {
    auto errors = Napi::Array::New(env);
    for (unsigned index = 0; index < clang_getNumDiagnostics(unit); index++) {
      CXDiagnostic diagnostic = clang_getDiagnostic(unit, index);
      if (clang_getDiagnosticSeverity(diagnostic) >= CXDiagnostic_Error) {
        CXFile file = nullptr;
        unsigned offset = 0;
        clang_getFileLocation(clang_getDiagnosticLocation(diagnostic), &file, nullptr, nullptr,
                              &offset);
        auto error = Napi::Object::New(env);
        error.Set("message", take(clang_getDiagnosticSpelling(diagnostic)));
        error.Set("path", take(clang_getFileName(file)));
        error.Set("byteOffset", offset);
        append(errors, error);
      }
      clang_disposeDiagnostic(diagnostic);
    }
    return errors;
  }

  Napi::Array readFiles() {
    auto files = Napi::Array::New(env);
    clang_getInclusions(
        unit,
        [](CXFile file, CXSourceLocation *, unsigned depth, CXClientData data) {
          auto list = *static_cast<Napi::Array *>(data);
          if (depth > 0) append(list, Napi::String::New(list.Env(), take(clang_getFileName(file))));
        },
        &files);
    return files;
  }
};

Napi::Value parse(const Napi::CallbackInfo &info) {
  std::string source = info[0].As<Napi::String>();
  auto list = info[1].As<Napi::Array>();
  std::vector<std::string> words;
  for (uint32_t index = 0; index < list.Length(); index++)
    words.push_back(list.Get(index).As<Napi::String>());
  std::vector<const char *> arguments;
  for (const std::string &word : words) arguments.push_back(word.c_str());

  CXUnsavedFile file{"<imported headers>.c", source.data(), source.size()};
  CXIndex index = clang_createIndex(0, 0);
  unsigned options =
      CXTranslationUnit_DetailedPreprocessingRecord | CXTranslationUnit_IncludeAttributedTypes;
  CXTranslationUnit unit = clang_parseTranslationUnit(index, file.Filename, arguments.data(),
                                                      arguments.size(), &file, 1, options);
  Napi::Value result = unit ? Reader(info.Env(), unit).read() : info.Env().Undefined();
  clang_disposeTranslationUnit(unit);
  clang_disposeIndex(index);
  return result;
}

Napi::Object initializeAddon(Napi::Env env, Napi::Object exports) {
  exports.Set("parse", Napi::Function::New(env, parse));
  return exports;
}

} // namespace

NODE_API_MODULE(clang, initializeAddon)
