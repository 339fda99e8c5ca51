//! Modules import one way, in every folder of the crate.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use syn::{UseTree, visit::Visit};

/// Each may import only from those before it.
const FOLDERS: [&str; 12] = [
    "model",
    "yaml",
    "templates",
    "methods",
    "analysis",
    "text_layout",
    "store",
    "exchange",
    "report",
    "publish",
    "tui",
    "cli",
];
const TUI: [&str; 13] = [
    "key", "look", "editor", "paths", "screen", "command", "page", "screens", "room", "app",
    "terminal", "view", "program",
];

/// A path from the crate's root, such as `["tui", "screens", "hubs"]`.
type Module = Vec<String>;

/// Every path that a file names, in a `use` or in its code.
#[derive(Default)]
struct Named(Vec<Vec<String>>);

impl Named {
    fn add(&mut self, mut path: Vec<String>, tree: &UseTree) {
        match tree {
            UseTree::Path(inner) => {
                path.push(inner.ident.to_string());
                self.add(path, &inner.tree);
            }
            UseTree::Group(group) => group
                .items
                .iter()
                .for_each(|item| self.add(path.clone(), item)),
            UseTree::Name(syn::UseName { ident })
            | UseTree::Rename(syn::UseRename { ident, .. }) => {
                self.0.push([path, vec![ident.to_string()]].concat());
            }
            UseTree::Glob(_) => self.0.push(path),
        }
    }
}

impl Visit<'_> for Named {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add(Vec::new(), &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.0.push(
                path.segments
                    .iter()
                    .map(|segment| segment.ident.to_string())
                    .collect(),
            );
        }
        syn::visit::visit_path(self, path);
    }

    // Unit tests import their own file, and `pub(in ...)` imports nothing.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn read_modules(folder: &Path, module: &Module, found: &mut BTreeMap<Module, Named>) {
    for path in fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let own = if name == "mod" {
            module.clone()
        } else {
            [module.clone(), vec![name]].concat()
        };
        if own.last().is_some_and(|name| name == "tests") {
            continue;
        }
        if path.is_dir() {
            read_modules(&path, &own, found);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            found
                .entry(own)
                .or_default()
                .visit_file(&syn::parse_file(&fs::read_to_string(&path).unwrap()).unwrap());
        }
    }
}

/// For each file, the other files that it names.
fn imports() -> BTreeMap<Module, BTreeSet<Module>> {
    let mut files = BTreeMap::new();
    read_modules(Path::new("src"), &Vec::new(), &mut files);
    files.retain(|module: &Module, _| !["lib", "main"].contains(&&*module[0]));
    let resolve = |from: &Module, path: &[String]| {
        // Another crate's path names no file of ours, and a child's is no edge between neighbours.
        path.first()
            .filter(|first| ["crate", "super"].contains(&first.as_str()))?;
        let mut full = from.clone();
        for segment in path {
            match segment.as_str() {
                "crate" => full.clear(),
                "super" => drop(full.pop()),
                "self" => {}
                _ => full.push(segment.clone()),
            }
        }
        (1..=full.len())
            .rev()
            .map(|length| full[..length].to_vec())
            .find(|module| files.contains_key(module))
    };
    let named = |(from, named): (&Module, &Named)| {
        (
            from.clone(),
            named
                .0
                .iter()
                .filter_map(|path| resolve(from, path))
                .filter(|to| to != from)
                .collect(),
        )
    };
    files.iter().map(named).collect()
}

/// Each import as one between two neighbours in a folder. A parent and its children may name each other.
fn between_neighbours() -> BTreeMap<Module, BTreeSet<Module>> {
    let mut edges: BTreeMap<Module, BTreeSet<Module>> = BTreeMap::new();
    for (from, targets) in imports() {
        for to in targets {
            if let Some(fork) = from.iter().zip(&to).position(|(one, other)| one != other) {
                edges
                    .entry(from[..=fork].to_vec())
                    .or_default()
                    .insert(to[..=fork].to_vec());
            }
        }
    }
    edges
}

#[test]
fn the_folders_and_the_modules_of_tui_keep_their_order() {
    let rank = |module: &Module| {
        let (order, name) = match &module[..] {
            [folder] => (&FOLDERS[..], folder),
            [folder, name] if folder == "tui" => (&TUI[..], name),
            _ => return None,
        };
        Some(
            order
                .iter()
                .position(|listed| listed == name)
                .unwrap_or_else(|| panic!("`{name}` has no place")),
        )
    };
    for (from, targets) in between_neighbours() {
        for to in targets {
            assert!(
                rank(&to) <= rank(&from),
                "{} imports {}",
                from.join("::"),
                to.join("::")
            );
        }
    }
}

#[test]
fn no_modules_form_a_cycle() {
    let mut left = between_neighbours();
    assert!(left.len() > 150);
    while let Some(free) = left
        .iter()
        .find(|(_, targets)| targets.iter().all(|to| !left.contains_key(to)))
    {
        left.remove(&free.0.clone());
    }
    assert!(
        left.is_empty(),
        "a cycle is among {:#?}",
        left.keys()
            .map(|module| module.join("::"))
            .collect::<Vec<_>>()
    );
}
