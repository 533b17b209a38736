// RUN: echo "-D FAST '-DLOUD'" > flags && %swiftc @flags - -o %t < %s && %t | %FileCheck %s
#if FAST && LOUD && !QUIET
  print("fast and loud")  // CHECK: fast and loud
#endif
