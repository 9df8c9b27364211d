//! A user who does anything at all, held against a plain list of what they have made.

use std::collections::BTreeSet;

use fastrand::Rng;
use surprisal::app::state::files::Sample;
use surprisal::app::state::settings::{MODE, RATE, STROKES, TYPED};
use surprisal::app::state::{Action, Cursor, Inputs, State, TextAction, link};
use surprisal::app::views::list::VIEWS;
use surprisal::compression::method::common::{ORDER, PROBABILITIES};
use surprisal::compression::method::{Kind, Method, Parameter, Value, registry};

use crate::support::{examples, opening, reloaded};

/// Something that the user has typed or drawn, and the way to where they did.
struct Made {
    /// Unlike any other, so it can be looked for in a link.
    word: String,
    way: Vec<Action>,
}

struct User {
    state: State,
    random: Rng,
    made: Vec<Made>,
    /// Each parameter that they have set, with its value.
    set: BTreeSet<(&'static str, String)>,
    /// The addresses and bookmarks that Back can come to.
    history: Vec<(String, String)>,
    story: Vec<String>,
}

impl User {
    fn act(&mut self, action: Action) {
        let (before, landmarks) = (self.address(), self.state.landmarks);
        self.story.push(format!("{:.150}", format!("{action:?}")));
        self.state.apply(action);
        self.history.extend((self.state.landmarks != landmarks).then_some(before));
    }

    fn address(&self) -> (String, String) {
        (link::write(&self.state, self.state.cursor.step()), self.state.bookmark())
    }

    /// Typing over something is the one way to delete it.
    fn make(&mut self, old: &str, action: impl Fn(&str) -> Action) {
        self.made.retain(|it| !old.contains(&it.word));
        let word = format!("7{}7", self.story.len() + 100);
        self.act(action(&word));
        let (state, method) = (&self.state, self.state.leading_spec().method());
        let mode = Action::set(MODE, state.setting(MODE));
        let settings = state.settings.iter().filter(|it| matches!(it.1, Value::Choice(_)));
        let panels = settings.map(|(&setting, value)| Action::Set(setting, value.clone()));
        let way =
            [Action::Show(state.view), Action::Switch(method), mode].into_iter().chain(panels);
        self.made.push(Made { way: way.collect(), word });
    }

    /// The view's own boxes, and the decoder's.
    fn box_in_sight(&mut self) -> Option<Parameter> {
        let state = &self.state;
        let all = state.settings.parameters().filter(|it| matches!(it.kind, Kind::Text));
        let is_in_sight = |it: &&Parameter| {
            let mut tried = state.clone();
            tried.apply(Action::Set(**it, Value::Text("1".into())));
            let is_box = state.view.settings.contains(it) && **it != RATE
                || **it == TYPED && state.is_decoding()
                || **it == STROKES;
            is_box && tried.settings.untyped(**it) == Some(&Value::Text("1".into()))
        };
        self.random.choice(Vec::from_iter(all.filter(is_in_sight))).copied()
    }

    fn do_anything(&mut self) {
        let state = self.state.clone();
        let (spec, has_text) = (state.leading_spec(), state.inputs() != Inputs::Bare);
        let methods = Vec::from_iter(registry::methods().filter(|it| state.view.shows(it)));
        match self.random.u8(..16) {
            0..=2 => {
                let view = self.random.choice(VIEWS).unwrap();
                self.act(Action::Show(view));
            }
            3 | 4 if has_text && !methods.is_empty() => {
                let method = self.random.choice(methods).unwrap();
                self.act(Action::Switch(method));
            }
            5 | 6 if has_text && state.windowed_file().is_none() => {
                self.make(&state.text.to_string(), |word| Action::Edit {
                    text: word.into(),
                    cursor: Cursor::End,
                });
            }
            7 if has_text && spec.method().takes(PROBABILITIES) => self
                .make(spec.values().string(PROBABILITIES), |word| {
                    Action::adjust(state.lead, PROBABILITIES, format!("x={word} y=1"))
                }),
            7 if has_text && spec.get(ORDER).is_some() => {
                let order = self.random.u32(..3);
                self.set.insert((ORDER.name, order.to_string()));
                self.act(Action::adjust(state.lead, ORDER, order));
            }
            8 | 9 => {
                let Some(setting) = self.box_in_sight() else { return };
                let old = state.settings.untyped(setting).unwrap().to_string();
                match self.random.u8(..4) {
                    0 => self.act(Action::Set(setting, Value::Text("".into())).undoable()),
                    _ => self.make(&old, |word| Action::Set(setting, Value::Text(word.into()))),
                }
            }
            10 => {
                let example = self.random.choice(Vec::from_iter(examples())).unwrap();
                self.act(Action::Visit(example.1));
            }
            11 if has_text => {
                let sample = Action::Text(TextAction::OpenSample(Sample::named("random").unwrap()));
                let own = state.kept().own_text.map_or(TextAction::Close, TextAction::Recall);
                let action = self.random.choice([
                    opening("a.txt", b"a file", true),
                    opening("b.bin", b"\xff\0", false),
                    sample,
                    Action::Text(TextAction::Receive("sent".into())),
                    Action::Text(own),
                ]);
                self.act(action.unwrap());
            }
            12 => {
                let choices = state.settings.parameters().flat_map(|&setting| {
                    let names = setting
                        .kind
                        .choices()
                        .into_iter()
                        .filter(move |_| setting == MODE || setting.name == "panel");
                    names.map(move |name| Action::Set(setting, setting.kind.read(name).unwrap()))
                });
                let action = self.random.choice(Vec::from_iter(choices)).unwrap();
                self.act(action);
            }
            13 => {
                let Some((link, bookmark)) = self.history.pop() else { return };
                self.story.push(format!("Back to {link:.150}"));
                self.state.come_to(&link, Some(&bookmark));
            }
            14 => self.act(Action::Undo),
            _ => {
                self.story.push("Reload".into());
                self.state = reloaded(&state);
            }
        }
    }

    /// By going to where it was made, and then through the recent texts, Close and Undo.
    fn can_reach(&self, Made { word, way }: &Made) -> bool {
        let mut there = self.state.clone();
        // Choosing another method first is what leaves an example from the menu.
        there.apply(Action::Show(VIEWS[0]));
        there.apply(Action::Show(VIEWS[1]));
        way.iter().for_each(|action| there.apply(action.clone()));
        let texts = there.kept().texts.into_iter().map(|it| TextAction::Recall(it.0));
        let has_it = |state: &State| link::write(state, None).contains(word);
        has_it(&there)
            || texts.chain([TextAction::Close]).any(|action| {
                let mut state = there.clone();
                state.apply(Action::Text(action));
                (0..=20).any(|_| {
                    way.iter().for_each(|action| state.apply(action.clone()));
                    let is_found = has_it(&state);
                    state.apply(Action::Undo);
                    is_found || has_it(&state)
                })
            })
    }

    /// The parameters that the user would get with another method, and has never set.
    fn strays(&self, method: &'static Method) -> Vec<(&'static str, String)> {
        let mut there = self.state.clone();
        there.apply(Action::Text(TextAction::Receive("0 1".into())));
        there.apply(Action::Switch(method));
        let mut fresh = State::new(VIEWS);
        let model = Action::Model(there.leading_spec().model_method());
        let text = Action::Text(TextAction::Receive("0 1".into()));
        [Action::Show(there.view), text, model, Action::Switch(method)]
            .into_iter()
            .for_each(|it| fresh.apply(it));
        let usual = BTreeSet::from_iter(fresh.leading_spec().values().changed());
        let is_own = |it: &(&str, String)| {
            self.set.contains(&(it.0, it.1.clone()))
                || it.1.starts_with("x=7")
                || it.0 == PROBABILITIES.name && it.1.starts_with('7')
        };
        there
            .leading_spec()
            .values()
            .changed()
            .filter(|it| !usual.contains(it) && !is_own(it))
            .collect()
    }
}

#[test]
fn what_was_made_can_be_reached_and_no_parameter_strays() {
    let mut checked = 0;
    for seed in 0..60 * std::env::var("FUZZ").map_or(1, |factor| factor.parse().unwrap()) {
        let (state, random) = (State::at(VIEWS, ""), Rng::with_seed(seed));
        let (made, set, history, story) = Default::default();
        let mut user = User { state, random, made, set, history, story };
        for turn in 1..=30 {
            user.do_anything();
            let story = || format!("seed {seed}:\n{}", user.story.join("\n"));
            let methods =
                Vec::from_iter(registry::methods().filter(|it| user.state.view.shows(it)));
            let has_methods = user.state.inputs() != Inputs::Bare;
            if let Some(method) = user.random.clone().choice(methods).filter(|_| has_methods) {
                assert_eq!(user.strays(method), [], "{method:?}, {}", story());
            }
            for made in user.made.iter().filter(|_| turn % 10 == 0) {
                assert!(user.can_reach(made), "{} is lost, {}", made.word, story());
                checked += 1;
            }
        }
    }
    assert!(checked > 200, "{checked}");
}
