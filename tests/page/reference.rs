//! docs/parameters.md is made from the registry. `UPDATE_DOCS=1 cargo test` rewrites it.

use surprisal::app::state::settings::BITS;
use surprisal::app::state::settings::COMMON;
use surprisal::app::state::{State, link};
use surprisal::app::views::list::VIEWS;
use surprisal::compression::method::convention::{CONVENTIONS, Convention};
use surprisal::compression::method::registry::block_codes::BLOCK_BITS;
use surprisal::compression::method::{Kind, Parameter, registry};

const HEAD: &str = "| Name | Values | Default | Meaning |\n|---|---|---|---|\n";

fn row(parameter: &Parameter) -> String {
    let values = match parameter.kind {
        Kind::Integer { min, max } => format!("{min} to {max}"),
        Kind::Decimal { min, max } => format!("{min} to {max}"),
        Kind::Text => "text".into(),
        Kind::Model(_) => "an arithmetic method".into(),
        kind => Vec::from_iter(kind.choices().iter().map(|it| format!("`{it}`"))).join(", "),
    };
    let default = match parameter.default {
        "" => String::new(),
        long if long.len() > 30 => "a preset".into(),
        short => format!("`{short}`"),
    };
    format!(
        "| `{}` | {values} | {default} | {} |\n",
        parameter.name,
        parameter.summary.replace('|', "\\|")
    )
}

fn reference() -> String {
    let all = Vec::from_iter(registry::methods().flat_map(|method| method.parameters).map(row));
    let is_shared = |row: &String| all.iter().filter(|other| *other == row).count() > 3;
    let mut page = "# Parameters\n\nThese names serve links, element attributes and both APIs. \
        This page is made from the registry by `UPDATE_DOCS=1 cargo test`.\n\n## Shared parameters\n\n"
        .to_owned()
        + HEAD;
    for shared in all.iter().filter(|row| is_shared(row)) {
        if !page.contains(shared) {
            page += shared;
        }
    }
    page += "\n## Methods\n";
    for method in registry::methods() {
        page += &format!("\n### `{}`\n\n{}", method.name, method.summary);
        let (shared, own): (Vec<&Parameter>, Vec<&Parameter>) =
            method.parameters.iter().partition(|it| is_shared(&row(it)));
        if !shared.is_empty() {
            page += &format!(
                " It takes {}.",
                Vec::from_iter(shared.iter().map(|it| format!("`{}`", it.name))).join(", ")
            );
        }
        page += "\n";
        if !own.is_empty() {
            page += &format!("\n{HEAD}{}", String::from_iter(own.into_iter().map(row)));
        }
    }
    page += "\n## Conventions\n\n`convention=NAME` sets these, and puts back the defaults of all that the method's other conventions set. \
             `convention=none` does only the second. Parameters given beside it hold.\n\n| Method | `convention` | Follows | Sets |\n|---|---|---|---|\n";
    for Convention { name, title, method, values } in CONVENTIONS {
        let values = Vec::from_iter(
            values.iter().map(|(parameter, value)| format!("`{}={value}`", parameter.name)),
        );
        page += &format!("| `{}` | `{name}` | {title} | {} |\n", method.name, values.join(", "));
    }
    let common = COMMON.iter();
    page += &format!(
        "\n## View settings\n\nEvery view takes these.\n\n{HEAD}{}",
        String::from_iter(common.map(row))
    );
    for view in VIEWS.iter().filter(|view| !view.settings.is_empty()) {
        page += &format!(
            "\n### `view={}`\n\n{HEAD}{}",
            view.name(),
            String::from_iter(view.settings.iter().map(row))
        );
    }
    page
}

#[test]
fn the_reference_matches_the_registry() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/parameters.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, reference()).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == reference(), "run UPDATE_DOCS=1 cargo test");
}

#[test]
fn no_setting_hides_a_parameter_of_the_same_name() {
    let mut clashes = Vec::new();
    for view in VIEWS {
        for method in registry::methods().filter(|method| view.shows(method)) {
            let shared = method
                .parameters
                .iter()
                .filter(|it| view.default_settings().named(it.name).is_some());
            clashes.extend(shared.map(|it| (method.name, it.name)));
        }
    }
    clashes.dedup();
    assert_eq!(clashes, [("typical-set", "bits")]);

    let state = State::at(VIEWS, "view=codes&method=typical-set&bits=10&view.bits=0110");
    for state in [&state, &State::at(VIEWS, &link::write(&state, None))] {
        assert_eq!((state.leading_spec().get(BLOCK_BITS), state.string(BITS)), (Some(10), "0110"));
    }
}
