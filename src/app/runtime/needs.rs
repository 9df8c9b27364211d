//! How a view says what it needs. Each call gives the result if there is one by now. If not, the
//! work is started, and the view is asked again when it is done.

use std::rc::Rc;

use by_address::ByAddress;

use super::coding::{CodeSource, Decode, Encode, TypedCode};
use super::image::altered::{Alterations, PageImage};
use super::image::original::ImageSource;
use super::input::CodecInput;
use super::jobs::{Computation, Job, Jobs, Published};
use super::language_model::{Hindrance, LONGEST_UNASKED, WeightsStatus, estimate, stand_in};
use super::own_model::{OwnModels, first_answer};
use super::platform::load_primer;
use super::predictions::Predictions;
use super::shared_model::{BuildModel, SharedModel};
use super::snapshot::Snapshot;
use crate::app::format::words::percent;
use crate::app::state::files::Sample;
use crate::app::state::files::samples::load_program;
use crate::app::state::settings::{NOISE, STROKES, THRESHOLD, UNTIL, VALUES};
use crate::app::state::{Cursor, Damage, OwnCode, State};
use crate::compression::dictionary::typed::Assembly;
use crate::compression::error::Result;
use crate::compression::method::common::{PRIMER, Primer};
use crate::compression::method::registry::images::IMAGE_WIDTH;
use crate::compression::method::registry::own::CODE;
use crate::compression::method::{Family, Named, Spec, Status, Trace};
use crate::compression::model::Prediction;
use crate::compression::on_demand::{Asset, Availability, on_demand};
use crate::compression::text::Text;

pub struct Needs<'a> {
    pub state: &'a State,
    pub weights: &'a WeightsStatus,
    /// Why a stand-in runs, if one does.
    pub hindrance: Option<Hindrance>,
    /// The numbers that have been told, by name.
    pub told: Vec<(String, String)>,
    pub own: &'a mut OwnModels,
    pub(super) jobs: &'a mut Jobs,
    pub(super) awaited_primer: Option<Primer>,
}

impl Needs<'_> {
    pub fn job<J: Job>(&mut self, job: J) -> Option<Published<J::Output>> {
        self.jobs.ask(job)
    }

    /// `work` runs again whenever `input` changes, so it must use nothing else.
    pub fn compute<I, T, F>(&mut self, input: I, work: F) -> Option<Published<T>>
    where
        I: Clone + PartialEq + 'static,
        T: 'static,
        F: AsyncFn(I) -> T + Copy + 'static,
    {
        const { assert!(size_of::<F>() == 0, "the work captures something that is not in its input") };
        self.job(Computation(input, work))
    }

    /// Passes a number of the picture on to the prose around it, if that has asked.
    pub fn tell(&mut self, name: &str, value: &dyn std::fmt::Display) {
        if self.state.setting(VALUES) {
            self.told.push((name.into(), value.to_string()));
        }
    }

    /// Code that `on_demand!` has cut out of the page, once it has come.
    pub fn fetched<T: Copy + 'static>(
        &mut self,
        download: impl AsyncFn() -> T + Copy + 'static,
    ) -> Option<T> {
        self.compute((), async move |()| download().await).map(|code| **code)
    }

    /// What the needs so far are waiting for, in words, if that takes long.
    pub fn progress(&self) -> Option<String> {
        if let Some(primer) = self.awaited_primer {
            let language = if primer == Primer::English { "English " } else { "" };
            return Some(format!("Loading the {language}primer"));
        }
        self.jobs.progress().map(|it| format!("{}: {}", it.activity, percent(it.share)))
    }

    /// Whether one of the site's primers can be had. `None` while it is coming.
    pub fn has_primer(&mut self, primer: Primer) -> Option<bool> {
        let availability = Asset::Primer(primer.name()).availability();
        if availability != Availability::Here {
            self.compute(primer.name(), load_primer);
        }
        match availability {
            Availability::Here => Some(true),
            Availability::Failed => Some(false),
            Availability::Absent | Availability::Coming => {
                self.awaited_primer = Some(primer);
                None
            }
        }
    }

    /// What keeps GPT-2 from working through `length` bytes that begin with `text`.
    pub fn hindrance_to(&self, text: &Text, length: usize) -> Option<Hindrance> {
        let &WeightsStatus::Ready(pass) = self.weights else {
            return Some(Hindrance::Weights(self.weights.clone()));
        };
        // The user's word holds for as much of its text as is left.
        let (allowed, seconds) = &self.state.allowed;
        let allowance = seconds * allowed.common_prefix(text) as f64 / allowed.len().max(1) as f64;
        let seconds = estimate(text, length, pass);
        (seconds > LONGEST_UNASKED + allowance).then_some(Hindrance::Slow(seconds))
    }

    /// `spec`, or its stand-in if it needs GPT-2 or the own model and that is hindered. `None` until that is known.
    pub fn affordable(&mut self, spec: &Spec, text: &Text, length: usize) -> Option<Spec> {
        if spec.model_method().runs_program() {
            type Choose = fn(&mut Needs, &Spec, usize) -> Option<Spec>;
            return self.fetched(async || {
                on_demand!(own, Choose, |needs, spec, length| needs.own_model(spec, length)).await
            })?(self, spec, length);
        }
        let is_needed = spec.model_method().needs_weights();
        let Some(hindrance) = is_needed.then(|| self.hindrance_to(text, length)).flatten() else {
            return Some(spec.clone());
        };
        (!self.hindrance.insert(hindrance).is_brief()).then(|| stand_in(spec))
    }

    fn own_model(&mut self, spec: &Spec, length: usize) -> Option<Spec> {
        let (spec, jobs) = (self.primed(spec.clone())?, &mut *self.jobs);
        let is_trusted = self.state.trusts(spec.values().string(CODE));
        let model = spec.carried_to(spec.model_method());
        self.own.runnable(&spec, length, is_trusted, &mut |is_edit| {
            jobs.ask(Computation((model.clone(), is_edit), first_answer)).is_some()
        })
    }

    /// `spec` as it can run on the page's text.
    pub fn runnable(&mut self, spec: &Spec) -> Option<Spec> {
        self.runnable_on(spec, &self.state.text)
    }

    fn runnable_on(&mut self, spec: &Spec, text: &Text) -> Option<Spec> {
        let spec = self.affordable(spec, text, text.len())?;
        self.primed(spec)
    }

    /// It is unprimed if its primer cannot be had.
    fn primed(&mut self, spec: Spec) -> Option<Spec> {
        match spec.get(PRIMER).filter(|it| it.is_fetched()) {
            Some(primer) if !self.has_primer(primer)? => Some(spec.having(PRIMER, Primer::None)),
            _ => Some(spec),
        }
    }

    /// Whether a sample that was waiting for a download can now be opened.
    pub fn has_awaited_sample(&mut self) -> bool {
        let load = async |sample: &'static Sample| match sample.is_from_primer {
            true => _ = load_primer(Primer::English.name()).await,
            false => load_program().await,
        };
        self.state.awaited_sample().and_then(|sample| self.compute(sample, load)).is_some()
    }

    /// The page's text, unless that is a sample which has yet to come.
    pub fn text(&mut self) -> Option<Text> {
        self.state.awaited_sample().is_none().then(|| self.state.text.clone())
    }

    pub fn input(&mut self, spec: &Spec) -> Option<CodecInput> {
        if spec.method().takes_images() {
            self.image().map(CodecInput::Image)
        } else {
            self.text().map(CodecInput::Text)
        }
    }

    /// The encoder's trace of any text, as far as it has got.
    pub fn encoded_text(&mut self, spec: &Spec, text: Text) -> Option<Published<Trace>> {
        let spec = self.runnable_on(spec, &text)?;
        self.job(Encode { spec, text })
    }

    /// The image that the image methods code.
    pub fn image(&mut self) -> Option<Published<PageImage>> {
        type Make = fn(&mut Needs) -> Option<Published<PageImage>>;
        self.fetched(async || on_demand!(images, Make, |needs| needs.make_image()).await)?(self)
    }

    fn make_image(&mut self) -> Option<Published<PageImage>> {
        let (state, text) = (self.state, self.text()?);
        let width = state.spec(Family::Image).get(IMAGE_WIDTH)? as usize;
        let original = self.compute(
            ImageSource { text, document: state.document().cloned(), width },
            ImageSource::read,
        )?;
        let (threshold, noise) = (state.settings.get(THRESHOLD)?, state.settings.get(NOISE)?);
        self.compute(
            Alterations { original, threshold, strokes: state.setting(STROKES), noise },
            Alterations::apply,
        )
    }

    /// The trace of the page's text, or of its image.
    pub fn encoded(&mut self, spec: &Spec) -> Option<Published<Trace>> {
        let input = self.input(spec)?;
        self.encoded_text(&input.suit(spec), input.bytes().clone())
    }

    /// The same, once it is done or has failed.
    pub fn settled(&mut self, spec: &Spec) -> Option<Published<Trace>> {
        self.encoded(spec).filter(|trace| trace.is_settled())
    }

    /// The code for tokens, digits or a number that were typed.
    pub fn assembled(&mut self, typed: &str) -> Option<Published<Assembly>> {
        let (state, text) = (self.state, self.text()?);
        let (until, spec) = (state.string(UNTIL).into(), self.runnable(state.leading_spec())?);
        self.compute(TypedCode { typed: typed.into(), until, spec, text }, TypedCode::assembled)
    }

    fn decoded(&mut self, spec: &Spec, Damage { own, flips }: Damage) -> Option<Published<Trace>> {
        let input = self.input(spec)?;
        let source = match own.or(input.code(spec)) {
            Some(OwnCode::Bits(bits)) => {
                let until = if spec.method().is_model() { self.state.string(UNTIL) } else { "" };
                CodeSource::Bits(bits, until.into())
            }
            Some(OwnCode::Tokens(tokens)) => CodeSource::Assembled(self.assembled(&tokens)?),
            Some(OwnCode::File(file)) => CodeSource::File(file),
            None => match self.settled(spec)? {
                sent if sent.status == Status::Done => CodeSource::Sent(sent),
                failed => return Some(failed),
            },
        };
        let spec = self.runnable_on(&input.suit(spec), input.bytes())?;
        self.job(Decode { spec, source, flips, text_length: input.bytes().len() })
    }

    /// The leading method at the cursor.
    pub fn snapshot(&mut self) -> Option<Snapshot> {
        self.snapshot_of(self.state.lead)
    }

    /// Any family's method, at the same place in the text.
    pub fn snapshot_of(&mut self, family: Family) -> Option<Snapshot> {
        let (state, leads) = (self.state, family == self.state.lead);
        let damage = if leads { state.damage.clone() } else { Damage::default() };
        let trace = if state.is_decoding() {
            self.decoded(state.spec(family), damage.clone())
        } else {
            self.encoded(state.spec(family))
        };
        let cursor = match state.cursor {
            Cursor::Step(_) if !leads => match self.snapshot()? {
                lead if lead.is_finished() => Cursor::Step(usize::MAX),
                lead => Cursor::Offset(lead.offset()),
            },
            // The caret has no place in an image.
            Cursor::Offset(_) if family == Family::Image => Cursor::End,
            cursor => cursor,
        };
        Some(Snapshot::new(trace?, cursor, state.is_decoding())?.with_flips(&damage.flips))
    }

    /// The model that a trace was coded with, or why it cannot be built.
    pub fn built_model(&mut self, trace: &Trace) -> Option<Result<SharedModel>> {
        // The same model serves any coder.
        let spec = trace.spec.carried_to(trace.spec.model_method());
        self.job(BuildModel { spec, tables: trace.tables() }).map(|built| Result::clone(&built))
    }

    pub fn model(&mut self, snapshot: &Snapshot) -> Option<SharedModel> {
        self.built_model(snapshot.trace())?.ok()
    }

    /// What the model expects after the first `symbols` symbols.
    pub fn prediction(&mut self, snapshot: &Snapshot, symbols: usize) -> Option<Rc<Prediction>> {
        let input = (self.model(snapshot)?, snapshot.trace().symbols().prefix(symbols));
        let predict = async |(model, string): (SharedModel, _)| model.prediction(&string).await;
        let known = input.0.known_prediction(&input.1);
        known.or_else(|| self.compute(input, predict).map(|it| Rc::clone(&**it)))
    }

    /// For a picture that asks for itself, once the model has reached the cursor.
    pub fn predictions(&mut self, snapshot: &Snapshot) -> Option<Predictions> {
        self.prediction(snapshot, snapshot.symbols())?;
        Some(Predictions {
            model: self.model(snapshot)?,
            scheduler: ByAddress(self.jobs.scheduler.clone()),
        })
    }
}
