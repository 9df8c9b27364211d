use surprisal::app::state::settings::{COMMON, LOCKED};
use surprisal::app::state::snippets::one_page;
use surprisal::app::state::{Action, Cursor, Figure, Snippets, State, View, link, linked};
use surprisal::app::views::list::VIEWS;
use surprisal::compression::method::registry::arithmetic::BENT_COIN;
use surprisal::compression::method::{Parameter, registry};

use crate::support::{on_screen, open};

fn snippets(text: &str) -> Snippets {
    let mut state = open("view=dictionary");
    state.apply(Action::Edit { text: text.into(), cursor: Cursor::End });
    Snippets::new(
        "https://example.org/a/index.html?b=c/d",
        &state,
        Snippets::usual_height(&state),
        None,
    )
}

#[test]
fn a_long_text_is_packed_and_opens_whole() {
    let text = "Größe 😀 \0\r\n".repeat(3000);
    let link = snippets(&text).link.unwrap();
    assert!(link.len() < 500);
    assert_eq!(open(link.split_once('#').unwrap().1).text, text.into());
}

#[test]
fn a_text_too_long_for_a_link_still_has_an_element() {
    let mut random = fastrand::Rng::with_seed(1);
    let found = snippets(&String::from_iter((0..20_000).map(|_| random.alphanumeric())));
    assert_eq!((found.link, found.iframe), (None, None));
    assert!(found.element.contains(r#"src="https://example.org/a/surprisal.js""#));
}

#[test]
fn a_cut_off_packed_text_is_reported() {
    let link = snippets(&"some words ".repeat(99)).link.unwrap();
    let state = open(link[..link.len() - 9].split_once('#').unwrap().1);
    assert!(state.notes[0].contains("“textz”"), "{:?}", state.notes);
}

#[test]
fn the_one_page_file_takes_a_new_link_in_place_of_its_old() {
    let file = one_page(r#"<div data-link="old" class="x">"#, "a=\"&b").unwrap();
    assert_eq!(file, r#"<div data-link="a=&#34;&amp;b" class="x">"#);
}

/// A state in which the setting has an effect, and not its default.
fn with_setting(view: &'static View, setting: Parameter) -> Option<State> {
    let values = setting.kind.choices().into_iter().chain(["1", "3"]);
    let value = values.filter(|&it| it != setting.default).find_map(|it| setting.kind.read(it))?;
    let panels = view
        .settings
        .iter()
        .flat_map(|it| it.kind.choices().into_iter().map(|name| format!("{}={name}", it.name)));
    let places =
        Vec::from_iter(panels.chain(["mode=encode".into(), "mode=decode".into(), "own=0".into()]));
    let methods = registry::methods().filter(|it| view.shows(it));
    let links = methods.flat_map(|it| {
        places
            .iter()
            .map(|place| format!("view={}&method={}&{place}&text=ab", view.name(), it.name))
    });
    let set = |mut state: State| {
        state.apply(Action::Set(setting, value.clone()));
        (state.settings.untyped(setting) == Some(&value)).then_some(state)
    };
    links.map(|link| open(&link)).find_map(set)
}

#[test]
fn each_setting_survives_each_of_the_four_forms() {
    let quoted = |text: &str, before: &str| {
        text.split_once(before).unwrap().1.split('"').next().unwrap().replace("&amp;", "&")
    };
    let common =
        COMMON.iter().map(|&it| (VIEWS.iter().find_map(|view| with_setting(view, it)), it));
    let own =
        VIEWS.iter().flat_map(|view| view.settings.iter().map(|&it| (with_setting(view, it), it)));
    for (state, setting) in common.chain(own) {
        let state = state.expect(setting.name);
        let Snippets { link, iframe, element } =
            Snippets::new("https://example.org/", &state, 500, None);
        let attributes = element
            .split_once("<surprisal-view ")
            .unwrap()
            .1
            .split_once('>')
            .unwrap()
            .0
            .split("\" ")
            .filter_map(|it| it.split_once("=\""));
        let attributes = attributes.filter(|it| it.0 != "style");
        let attributes =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(attributes).finish();
        let file = one_page(r#"data-link="""#, &link::to_share(&state, None).0).unwrap();
        for form in [
            quoted(&link.unwrap(), "#"),
            quoted(&iframe.unwrap(), "#"),
            quoted(&element, "#"),
            linked::of_attributes(VIEWS, &attributes),
            quoted(&file, "=\""),
        ] {
            let opened = open(&form);
            assert_eq!(
                (opened.settings.untyped(setting), &opened.notes),
                (state.settings.untyped(setting), &vec![]),
                "{form}"
            );
        }
    }
}

#[test]
fn changed_attributes_keep_what_was_typed() {
    let old = "view=dictionary&text=given";
    let mut state = open(old);
    state.apply(Action::Edit { text: "typed".into(), cursor: Cursor::Step(2) });
    let revised = |new: &str| {
        let mut state = state.clone();
        state.apply(Action::Revise { old: old.into(), new: new.into() });
        (
            state.text.to_string(),
            state.cursor,
            state.leading_spec().method().name,
            state.setting(LOCKED),
        )
    };
    assert_eq!(
        revised("view=dictionary&text=given&locked="),
        ("typed".into(), Cursor::Step(2), "lzw", true)
    );
    assert_eq!(
        revised("view=dictionary&text=given&method=lz78"),
        ("typed".into(), Cursor::End, "lz78", false)
    );
    assert_eq!(revised("view=dictionary&text=new"), ("new".into(), Cursor::End, "lzw", false));
}

#[test]
fn a_locked_text_stays_whatever_is_done() {
    let mut state = open("text=given&locked=1");
    state.apply(Action::Write {
        over: state.text.clone(),
        text: "other".into(),
        cursor: Cursor::End,
    });
    state.apply(Action::Switch(&BENT_COIN));
    assert_eq!(&*state.text.to_string(), "given");
}

#[test]
fn every_figure_opens_by_its_name_and_survives_its_own_link() {
    for figure in Figure::all(VIEWS) {
        for rest in ["", "&text=abab"] {
            let state = open(&format!("figure={}{rest}", figure.name));
            assert_eq!(
                (state.figure, state.view, &state.notes[..]),
                (Some(figure), figure.view, &[][..])
            );
            assert_eq!(state.leading_spec().method(), figure.opening.method().unwrap());
            assert!(state.figures().any(|it| it == figure));
            assert_eq!(
                state.text.to_string(),
                if rest.is_empty() { figure.opening.text() } else { "abab".into() }
            );
            assert_eq!(
                on_screen(&open(&link::write(&state, state.cursor.step()))),
                on_screen(&state)
            );
        }
    }
}

#[test]
fn a_link_changes_a_figures_usual_parameters() {
    let state = open("figure=window&window=8&text=abab");
    assert_eq!(
        link::write(&state, None),
        "v=1&view=dictionary&figure=window&method=lzss&lookahead=17&window=8&text=abab"
    );
    let followed = open("figure=window&convention=qic-122&text=abab");
    assert_eq!(followed.leading_spec().convention().map(|it| it.name), Some("qic-122"));
}
