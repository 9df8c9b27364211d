//! The methods to choose from, in groups, and the search that narrows them.

use crate::app::state::{Action, Figure, View, Views};
use crate::compression::method::common::{ALPHABET, ORDER};
use crate::compression::method::convention::{CONVENTIONS, Convention};
use crate::compression::method::{
    CodeKind, Family, Method, ModelKind, StepKind, TokenKind, Value, registry,
};
use crate::compression::text::unicode;

#[derive(Clone, Copy, PartialEq)]
pub struct SearchScope {
    pub views: Views,
    pub view: &'static View,
    /// Without one, all that the view shows are offered.
    pub family: Option<Family>,
    /// Whether a query finds the methods of other views too.
    pub may_leave: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct MethodOffer {
    pub method: &'static Method,
    pub convention: Option<&'static Convention>,
    /// The view that it would open in, if not this one.
    pub view: Option<&'static View>,
    /// Whether the query is in its name, and not only in what is said of it.
    pub is_named: bool,
}

impl MethodOffer {
    pub fn title(&self) -> String {
        let title = self.method.title;
        self.convention.map_or(title.into(), |it| format!("{title}: {}", it.title))
    }

    pub fn action(&self) -> Action {
        let convention =
            self.convention.map(|it| Action::Adopt(self.method.family(), it.name.into()));
        let view = self.view.map(Action::Show);
        Action::All(
            view.into_iter().chain([Action::Switch(self.method)]).chain(convention).collect(),
        )
    }
}

fn group(method: &Method) -> &'static str {
    match method.steps {
        StepKind::Intervals if method.model == Some(ModelKind::BentCoin) => {
            "Arithmetic, no context"
        }
        StepKind::Intervals if method.model == Some(ModelKind::Opaque) && !method.takes(ORDER) => {
            "Arithmetic, no context"
        }
        StepKind::Intervals | StepKind::Rules => "Arithmetic, with context",
        StepKind::Ranks | StepKind::Successors => "Guessing",
        StepKind::Codewords(CodeKind::Tunstall | CodeKind::WordList)
        | StepKind::Numbers
        | StepKind::States
        | StepKind::Blocks => "Other codes",
        StepKind::Codewords(
            CodeKind::FixedWidth
            | CodeKind::Huffman
            | CodeKind::Shannon
            | CodeKind::ShannonFano
            | CodeKind::ShannonFanoElias,
        )
        | StepKind::Paths => "Symbol codes",
        StepKind::Tokens(TokenKind::Triples | TokenKind::Matches | TokenKind::Deflate) => {
            "Sliding windows"
        }
        StepKind::Tokens(TokenKind::Pairs | TokenKind::Codes | TokenKind::ZCodes) => {
            "Growing dictionaries"
        }
        StepKind::Tokens(TokenKind::Rotations | TokenKind::Runs | TokenKind::Ranks) => "Transforms",
        StepKind::Rows(_) => "Images",
    }
}

/// In lower case, without accents, and with spaces for all that is not a letter or a digit.
fn folded(words: &str) -> String {
    words
        .chars()
        .map(
            |it| {
                if it.is_alphanumeric() { unicode::stripped(it).to_ascii_lowercase() } else { ' ' }
            },
        )
        .collect()
}

/// Whether each word of the query begins one of these.
fn has_words(words: &str, query: &str) -> bool {
    query.split_whitespace().all(|wanted| words.split_whitespace().any(|it| it.starts_with(wanted)))
}

/// The pictures of ideas that are no methods, each with the way there.
pub fn search_ideas(scope: SearchScope, query: &str) -> Vec<(&'static Figure, Action)> {
    let query = folded(query);
    let is_wanted =
        |it: &&Figure| scope.may_leave && query.trim().len() > 1 && has_words(it.keywords, &query);
    let with_way = |figure: &'static Figure| {
        let panel = figure.setting.map(|(setting, name)| Action::Set(setting, Value::Choice(name)));
        (figure, Action::All([Action::Show(figure.view)].into_iter().chain(panel).collect()))
    };
    Figure::all(scope.views).filter(is_wanted).map(with_way).collect()
}

/// A query finds conventions too. What is said of a method counts only if no name fits.
pub fn search(
    SearchScope { views, view, family, may_leave }: SearchScope,
    query: &str,
) -> Vec<(&'static str, Vec<MethodOffer>)> {
    let query = folded(query);
    let is_asked = !query.trim().is_empty();
    let plain = registry::methods().map(|method| (method, None));
    let named = CONVENTIONS.iter().filter(|_| is_asked).map(|it| (it.method, Some(it)));
    let offers = plain.chain(named).filter_map(|(method, convention)| {
        let is_here = view.shows(method) && family.is_none_or(|it| it == method.family());
        let home = views[1..].iter().find(|view| {
            (view.family == method.family() || method.takes_images())
                && view.shows(method)
                && (view.uses_method)(method)
        });
        let view = if is_here { None } else { Some(*home.filter(|_| is_asked && may_leave)?) };
        Some(MethodOffer { method, convention, view, is_named: true })
    });
    let has_all = |words: String| has_words(&words, &query);
    let names = |it: &MethodOffer| folded(&format!("{} {}", it.method.name, it.title()));
    let about = |it: &MethodOffer| {
        let parameters =
            it.method.parameters.iter().filter(|it| **it != ALPHABET).map(|it| it.summary);
        folded(
            &Vec::from_iter([group(it.method), it.method.summary].into_iter().chain(parameters))
                .join(" "),
        )
    };
    let (by_name, rest): (Vec<_>, Vec<_>) = offers.partition(|it| has_all(names(it)));
    let is_by_name = !by_name.is_empty();
    let by_words = rest.into_iter().filter(|it| {
        !is_by_name && it.convention.is_none() && has_all(names(it) + " " + &about(it))
    });
    let mut groups: Vec<(&'static str, Vec<MethodOffer>)> = Vec::new();
    for offer in by_name.into_iter().chain(by_words.map(|it| MethodOffer { is_named: false, ..it }))
    {
        match groups.iter_mut().find(|it| it.0 == group(offer.method)) {
            Some((_, offers)) => offers.push(offer),
            None => groups.push((group(offer.method), vec![offer])),
        }
    }
    groups
}
