//! Reads the package's source, and finds which files each file uses.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use syn::visit::Visit;
use syn::{Item, UseTree, Visibility};

type Path = Vec<String>;

pub struct Source {
    /// By path below `src/`, without comment lines.
    pub code: BTreeMap<String, String>,
}

/// The paths that a file names.
#[derive(Default)]
struct Paths {
    used: Vec<Path>,
    /// What it only passes on with `pub use`.
    exported: Vec<Path>,
}

impl Visit<'_> for Paths {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Use(it) if matches!(it.vis, Visibility::Inherited) => {
                self.used.extend(flatten(&it.tree))
            }
            Item::Use(it) => self.exported.extend(flatten(&it.tree)),
            Item::Mod(it) if it.content.is_some() => {
                assert_eq!(
                    it.ident, "tests",
                    "a module's imports are seen only in a file of its own"
                )
            }
            _ => syn::visit::visit_item(self, item),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.used.push(path.segments.iter().map(|it| it.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }
}

fn flatten(tree: &UseTree) -> Vec<Path> {
    match tree {
        UseTree::Path(it) => flatten(&it.tree)
            .into_iter()
            .map(|rest| [vec![it.ident.to_string()], rest].concat())
            .collect(),
        UseTree::Group(group) => group.items.iter().flat_map(flatten).collect(),
        UseTree::Name(it) => vec![vec![it.ident.to_string()]],
        UseTree::Rename(it) => vec![vec![it.ident.to_string()]],
        UseTree::Glob(_) => vec![Vec::new()],
    }
}

fn module_of(file: &str) -> Path {
    let parts = file.trim_end_matches(".rs").split('/');
    parts.filter(|part| !["mod", "lib"].contains(part)).map(String::from).collect()
}

type Modules<'a> = BTreeMap<Path, (&'a String, Paths)>;

/// The file that defines what `path` names in `module`, unless that is in another crate.
fn resolve<'a>(modules: &Modules<'a>, module: &Path, path: &Path) -> Option<&'a String> {
    let mut at = module.clone();
    for (index, part) in path.iter().enumerate() {
        let inner = [&at[..], std::slice::from_ref(part)].concat();
        match part.as_str() {
            // The codecs are a crate of their own, which the other calls `compression`.
            "crate" => {
                at.truncate(usize::from(module.first().is_some_and(|it| it == "compression")))
            }
            "super" => _ = at.pop(),
            "self" => {}
            _ if modules.contains_key(&inner) => at = inner,
            _ if index == 0 => return None,
            _ => {
                let (file, paths) = &modules[&at];
                let passed_on =
                    paths.exported.iter().find(|it| it.len() > 1 && it.last() == Some(part));
                return passed_on.map_or(Some(file), |it| resolve(modules, &at, it));
            }
        }
    }
    Some(modules[&at].0)
}

impl Source {
    pub fn read() -> Self {
        let (mut code, mut open) = (BTreeMap::new(), vec![PathBuf::from("src")]);
        while let Some(path) = open.pop() {
            if path.is_dir() {
                open.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            } else if path.extension().is_some_and(|it| it == "rs") {
                let text = fs::read_to_string(&path).unwrap();
                let lines =
                    Vec::from_iter(text.lines().filter(|it| !it.trim_start().starts_with("//")));
                code.insert(
                    path.strip_prefix("src").unwrap().to_str().unwrap().into(),
                    lines.join("\n"),
                );
            }
        }
        Self { code }
    }

    pub fn imports(&self) -> BTreeMap<String, BTreeSet<String>> {
        let mut modules = Modules::new();
        for (file, code) in &self.code {
            let mut paths = Paths::default();
            paths.visit_file(&syn::parse_file(code).unwrap());
            modules.insert(module_of(file), (file, paths));
        }
        let imports = modules.iter().map(|(module, (file, paths))| {
            let used = paths.used.iter().filter_map(|path| resolve(&modules, module, path));
            (file.to_string(), used.filter(|it| it != file).cloned().collect())
        });
        imports.collect()
    }
}
