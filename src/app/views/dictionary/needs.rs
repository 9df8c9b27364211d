//! What the Dictionary view needs.

use super::file_maker::Download;
use super::presenters::{self, TokenPanel, TokenPicture};
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::settings::TYPED;
use crate::app::state::{CodeFile, OwnCode};
use crate::compression::dictionary::typed::Assembly;
use crate::compression::method::Trace;

#[derive(Debug)]
pub struct DictionaryData {
    pub snapshot: Option<Snapshot>,
    /// The main one first. Each has its title, and what it holds once that is known.
    pub panels: Vec<(&'static str, &'static TokenPanel, Option<TokenPicture>)>,
    /// The text's own code, and that of the tokens that were typed.
    pub sent: Option<Published<Trace>>,
    pub typed: Option<Published<Assembly>>,
    /// There is none while some other code than the text's is shown.
    pub download: Option<Download>,
    /// The file that is being stepped through.
    pub code_file: Option<Published<CodeFile>>,
}

pub fn data(needs: &mut Needs) -> DictionaryData {
    let (state, snapshot) = (needs.state, needs.snapshot());
    let panels = presenters::of(state.leading_spec().method()).map_or(&[][..], |it| it.panels);
    let titled = panels.iter().map(|panel| (panel.titles[usize::from(state.is_decoding())], panel));
    let panels = titled.filter(|(title, _)| !title.is_empty()).map(|(title, panel)| {
        (title, panel, snapshot.as_ref().and_then(|it| (panel.picture)(needs, it)))
    });
    DictionaryData {
        panels: panels.collect(),
        snapshot,
        sent: needs.settled(state.leading_spec()),
        typed: Some(state.string(TYPED))
            .filter(|it| !it.is_empty())
            .and_then(|it| needs.assembled(it)),
        download: (!state.damage.is_another_code()).then(|| Download::of(state)),
        code_file: if let Some(OwnCode::File(file)) = &state.damage.own {
            Some(file.clone())
        } else {
            None
        },
    }
}
