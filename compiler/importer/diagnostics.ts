import { defineDiagnostics, error } from '../basic/diagnostics';

export const errors = defineDiagnostics({
  needsClang: error(
    'importing C headers needs Clang 19; install it with: apt-get install clang-19',
  ),
  clangRefusedOptions: error((options: string) => `Clang cannot run with the options '${options}'`),
  fromClang: error((message: string) => message),
  malformedModuleMap: error((expected: string) => `expected ${expected} in the module map`),
});

/** Why a C declaration has no Swift form. The user reads it on trying to use the declaration. */
export const reasons = {
  reserved: 'its name is reserved for the C library itself',
  variadic: 'C functions with variable arguments cannot be imported; use one that takes a va_list',
  macroWithParameters: 'C macros with parameters cannot be imported',
  macroNotConstant: 'this C macro is not a number or a string',
  impreciseMacro: "a C macro of type 'long double' cannot be imported",
  primitive: (spelling: string) => `the C type '${spelling}' has no Swift counterpart`,
  incomplete: (name: string) => `the C type '${name}' is incomplete`,
  unsizedArray: 'a C array of unknown size cannot be imported',
  longArray: (limit: number) => `a C array of more than ${limit} elements cannot be imported`,
  unusualNumberInCallback:
    'a C function pointer that passes a long double, a complex number or a vector cannot be imported',
};
