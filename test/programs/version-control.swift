// Commits, branches and three-way merges.
final class Commit: Hashable, Identifiable {
    let message: String, parents: [Commit], files: [String: String]
    lazy var digest: String = {
        let text = message + parents.map(\.digest).joined() + files.sorted(by: <).map { $0 + $1 }.joined()
        return String(text.utf8.reduce(0x811c_9dc5 as UInt32) { ($0 ^ .init($1)) &* 0x0100_0193 } >> 16, radix: 16)
    }()
    private(set) lazy var depth: Int = 1 + (parents.map(\.depth).max() ?? 0)
    init(_ message: String, parents: [Commit] = [], files: [String: String] = [:]) { self.message = message; self.parents = parents; self.files = files }
    var ancestry: Set<Commit> { parents.reduce([self]) { $0.union($1.ancestry) } }
    static func == (a: Commit, b: Commit) -> Bool { a.id == b.id }
    func hash(into hasher: inout Hasher) { id.hash(into: &hasher) }
}
func merge<T: Equatable>(base: T, ours: T, theirs: T) -> T? { ours == theirs || theirs == base ? ours : ours == base ? theirs : nil }
struct Repository {
    enum Head: Equatable { case branch(String), detached(Commit) }
    enum Outcome { case upToDate, fastForward, merged(base: String) }
    struct Conflict: Error { var paths: [String] = [] }
    var branches = ["main": Commit("root")]
    var head = Head.branch("main")
    var current: Commit {
        get { switch head { case .branch(let name): branches[name]!; case .detached(let commit): commit } }
        set { if case .branch(let name) = head { branches[name] = newValue } else { head = .detached(newValue) } }
    }
    mutating func commit(_ message: String, _ edit: (inout [String: String]) -> Void) { var files = current.files; edit(&files); current = Commit(message, parents: [current], files: files) }
    mutating func checkout(_ name: String) { if !branches.keys.contains(name) { branches[name] = current }; head = .branch(name) }
    mutating func pull(_ name: String) throws -> Outcome {
        let (ours, theirs) = (current, branches[name]!)
        let base = ours.ancestry.intersection(theirs.ancestry).max { $0.depth < $1.depth }!
        if base === theirs { return .upToDate } else if base === ours { current = theirs; return .fastForward }
        var files: [String: String] = [:], conflict = Conflict()
        for path in Set([base, ours, theirs].flatMap(\.files.keys)).sorted() {
            switch merge(base: base.files[path], ours: ours.files[path], theirs: theirs.files[path]) {
            case let text??: files[path] = text
            case .some(.none): break
            case .none: conflict.paths.append(path)
            }
        }
        guard conflict.paths.isEmpty else { throw conflict }
        current = Commit("merge \(name)", parents: [ours, theirs], files: files)
        return .merged(base: base.message)
    }
}
var repo = Repository()
repo.commit("start") { $0 = ["a": "1", "b": "1", "c": "1"] }
repo.checkout("topic"); repo.commit("edit") { $0["a"] = "2"; $0["c"] = nil }
repo.checkout("main"); repo.commit("add") { $0["d"] = "new" }
print(try repo.pull("topic"), try repo.pull("topic"), repo.current.files.sorted(by: <))
repo.checkout("topic"); print(try repo.pull("main")); repo.commit("left") { $0["b"]! += "L" }
repo.head = .detached(repo.branches["main"]!); repo.commit("right") { $0.updateValue("R", forKey: "b") }
do { _ = try repo.pull("topic") } catch { print(error) }
for commit in sequence(first: repo.current, next: \.parents.first) { print(commit.digest, commit.depth, commit.message) }
