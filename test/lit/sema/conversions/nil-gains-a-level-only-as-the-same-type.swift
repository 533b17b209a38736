let missing: Int? = nil
let wrapped: Int?? = missing
let converted: Any?? = missing
print(wrapped as Any, converted as Any)
