// RUN: %swiftc -typecheck %s -parse-as-library -module-name M -emit-tbd-path - -tbd-install_name /opt/libX.so \
// RUN:   -tbd-current-version 2.3.0 -tbd-compatibility-version 2 | %FileCheck %s
// RUN: not %swiftc -typecheck %s -tbd-current-version 1.256 2>&1 | %FileCheck %s --check-prefix=BAD
public func f() {}
// CHECK: "compatibility_versions"
// CHECK: "version": "2"
// CHECK: "version": "2.3"
// CHECK: "$s1M1fyyF"
// CHECK: "name": "/opt/libX.so"
// CHECK: "tapi_tbd_version": 5
// BAD: error: invalid version '1.256' for '-tbd-current-version'
