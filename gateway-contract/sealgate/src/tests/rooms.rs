//! No two modules of one folder import each other, however indirectly.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

type Imports = BTreeMap<String, BTreeSet<String>>;

fn source_of(module: &Path) -> String {
    match fs::read_dir(module) {
        Ok(entries) => entries.map(|entry| source_of(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(module).unwrap(),
    }
}

/// The first name of each path that starts with `prefix`, as in `super::a::b` or `super::{a, b::c}`.
fn named_after(prefix: &str, source: &str) -> BTreeSet<String> {
    let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let first_name =
        |path: &str| path.trim().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
    let paths = code.split(prefix).skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    paths.map(first_name).collect()
}

fn circles_in(folder: &Path, prefix: &str) -> Vec<String> {
    let (mut imports, mut circles) = (Imports::new(), Vec::new());
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        if ["lib", "mod", "tests"].contains(&name.as_str()) {
            continue;
        }
        if path.is_dir() {
            circles.extend(circles_in(&path, "super::"));
        }
        let mut named = named_after(prefix, &source_of(&path));
        named.remove(&name);
        imports.insert(name, named);
    }
    // What is left once every module that imports none of the rest is taken away.
    while let Some(leaf) =
        imports.iter().find(|(_, named)| !named.iter().any(|name| imports.contains_key(name)))
    {
        imports.remove(&leaf.0.clone());
    }
    circles.extend(imports.keys().map(|name| folder.join(name).display().to_string()));
    circles
}

#[test]
fn no_module_is_in_an_import_circle() {
    for package in [".", "../gateway"] {
        assert_eq!(circles_in(&Path::new(package).join("src"), "crate::"), Vec::<String>::new());
    }
}
