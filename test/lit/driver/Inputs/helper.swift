func greeting() -> String { "hello from a helper" }
