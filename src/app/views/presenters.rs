//! The presenter of each kind of step. Only those that the first screen needs come with the page.

use super::{codes, contexts, dictionary, intervals};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::Table;
use crate::app::runtime::{Needs, Snapshot};
use crate::app::widgets::dictionary::entries::codes;
use crate::app::widgets::presenter::Presenter;
use crate::app::widgets::sentence::registers::explain_registers;
use crate::app::widgets::sentence::rule::explain_rule;
use crate::app::widgets::sentence::step::{explain_guess, explain_prediction};
use crate::compression::codec::Step;
use crate::compression::method::{Method, StepKind, TokenKind};
use crate::compression::on_demand::on_demand;

type Found = &'static dyn Presenter;

/// `None` until its code has come.
pub fn presenter(needs: &mut Needs, method: &Method) -> Option<Found> {
    type Find = fn(&Method) -> Option<Found>;
    match method.steps {
        StepKind::Intervals => Some(&Narrowing),
        StepKind::Ranks | StepKind::Successors => Some(&Guessing),
        StepKind::Rules => needs.fetched(async || on_demand!(models, Found, &Deriving).await),
        StepKind::Codewords(_)
        | StepKind::Paths
        | StepKind::Numbers
        | StepKind::States
        | StepKind::Blocks => needs.fetched(async || {
            on_demand!(codes, Find, |it| Some(codes::presenters::of(it)?)).await
        })?(method),
        StepKind::Tokens(_) => needs.fetched(async || {
            on_demand!(dictionary, Find, |it| Some(dictionary::presenters::of(it)?)).await
        })?(method),
        StepKind::Rows(_) => needs.fetched(async || {
            on_demand!(images, Found, &contexts::image::presenter::Scanning).await
        }),
    }
}

/// The table that best shows the steps so far. LZW's is on the first screen, so it waits for nothing.
pub fn rows(needs: &mut Needs, snapshot: &Snapshot) -> Option<Table> {
    match snapshot.trace().spec.method() {
        method if method.tokens() == Some(TokenKind::Codes) => Some(codes(snapshot)),
        method => presenter(needs, method)?.rows(needs, snapshot),
    }
}

#[derive(Debug)]
struct Narrowing;

impl Presenter for Narrowing {
    fn sentence(&self, needs: &mut Needs, snapshot: &Snapshot, step: &Step) -> Option<String> {
        type Explain = fn(&mut Needs, &Snapshot, &Step) -> Option<String>;
        let explain = match snapshot.precision() {
            Some(_) => {
                needs.fetched(async || on_demand!(models, Explain, explain_registers).await)?
            }
            None => explain_prediction,
        };
        explain(needs, snapshot, step)
    }

    fn sheet(
        &self,
        needs: &mut Needs,
        snapshot: &Snapshot,
        answer: &mut SheetPart,
    ) -> Option<Vec<SheetPart>> {
        type Write = fn(&mut Needs, &Snapshot, &mut SheetPart) -> Option<Vec<SheetPart>>;
        needs.fetched(async || on_demand!(working, Write, intervals::working::parts).await)?(
            needs, snapshot, answer,
        )
    }
}

struct Guessing;

impl Presenter for Guessing {
    fn sentence(&self, _: &mut Needs, snapshot: &Snapshot, step: &Step) -> Option<String> {
        Some(explain_guess(snapshot, step))
    }
}

struct Deriving;

impl Presenter for Deriving {
    fn sentence(&self, _: &mut Needs, snapshot: &Snapshot, step: &Step) -> Option<String> {
        explain_rule(snapshot, step)
    }
}
