//! From the work and the examples to what is shown. A value is the user's if they have given one,
//! else the example's, else the default. The way by which they came here makes no difference.

use super::choices::{Key, TABLE};
use super::cursor::Cursor;
use super::damage::Damage;
use super::examples::{DEFAULT_TEXT, Example, own_alphabet};
use super::linked::{ExampleSetup, USUAL_METHODS, pairs};
use super::place::Place;
use super::settings::{Direction, FLIP, MODE, OF_CODE, OF_IMAGE};
use super::shown::Shown;
use super::texts::TextEntry;
use super::view::{Inputs, Views};
use super::work::{UserWork, is_made};
use crate::compression::method::common::{END, PRIMER, PROBABILITIES, has_no_probabilities};
use crate::compression::method::registry::arithmetic::MIX;
use crate::compression::method::registry::guessing::{MODEL, RANK};
use crate::compression::method::{
    Family, Method, Parameter, ParameterType, Spec, Value, Values, registry,
};

pub struct Resolver<'a> {
    pub views: Views,
    pub work: &'a UserWork,
    pub place: &'a Place,
}

impl<'a> Resolver<'a> {
    pub fn shown(&self) -> Shown {
        let (Place { view, figure, cursor, .. }, entry) = (self.place, self.entry());
        let lead = self.work.leads.get(view.title).copied();
        let lead = lead.filter(|&it| view.shows(self.method(it))).unwrap_or(view.family);
        let leading_model = self.model(self.method(lead));
        let specs = Family::ALL.map(|it| self.spec(self.method(it), leading_model));
        let (spec, method) = (&specs[lead as usize], specs[lead as usize].method());

        let example = entry.is_none().then(|| self.example_for(spec)).flatten();
        let opening = example.filter(|it| it.model() == Some(leading_model));
        let text = match (entry, example) {
            (Some(entry), _) => entry.text.clone(),
            (None, Some(example)) => example.text().into(),
            (None, None) => if view.openings.is_empty() { DEFAULT_TEXT } else { "" }.into(),
        };
        let settings = self.settings(spec);
        let is_decoding = settings.value(MODE) == Direction::Decode;
        let code_file = self.work.code_file.as_ref().filter(|it| it.0 == method && is_decoding);
        Shown {
            views: self.views,
            view,
            figure: *figure,
            lead,
            damage: Damage::of(&settings, code_file.filter(|_| view.opens_codes).map(|it| &it.1)),
            settings,
            text,
            file: entry.and_then(|it| it.file.clone()),
            sample: entry.and_then(|it| it.sample),
            cursor: cursor.or(opening.map(Example::cursor)).unwrap_or(Cursor::End),
            opening,
            specs,
        }
    }

    pub fn entry(&self) -> Option<&'a TextEntry> {
        self.work.texts.open.as_ref().filter(|_| !self.place.hides_text)
    }

    pub fn own(&self, key: &Key) -> Option<&'a Value> {
        self.work.choices.get(key).filter(|_| !self.place.overruled.contains(key))
    }

    pub fn key_of(&self, setting: Parameter, method: &Method) -> Key {
        let document = self.entry().and_then(|it| Some(&it.file.as_ref()?.document));
        let image = document.filter(|it| it.image_kind().is_some()).map_or("", |it| &it.name);
        Key::of_setting(setting, self.place.view, method, image)
    }

    fn has_table(&self) -> bool {
        self.own(&TABLE).is_some_and(|table| is_made(&TABLE, table))
    }

    fn openings(&self) -> impl Iterator<Item = &'static Example> + use<> {
        self.place.figure.map(|it| it.opening).into_iter().chain(self.place.view.openings)
    }

    /// The example that the text began as, while its view and its method are shown.
    fn setup(&self, model: &Method) -> Option<&'a ExampleSetup> {
        let setup = self.entry()?.example.as_deref()?;
        (setup.view == self.place.view && setup.spec.model_method() == model).then_some(setup)
    }

    fn method(&self, family: Family) -> &'static Method {
        let (view, usual) = (self.place.view, USUAL_METHODS[family as usize]);
        let chosen = self.work.methods[family as usize];
        if family != view.family {
            return chosen.unwrap_or(usual);
        }
        // A table follows the user to a view that can use one.
        let for_table = [usual].into_iter().chain(registry::methods());
        let for_table = for_table
            .filter(|it| self.has_table() && it.family() == family && it.takes(PROBABILITIES));
        let opened = self.openings().filter_map(Example::method);
        chosen.into_iter().chain(for_table).chain(opened).find(|it| view.shows(it)).unwrap_or(usual)
    }

    /// The guessing game and the arithmetic coder share their model, unless the coder has none.
    fn model(&self, method: &'static Method) -> &'static Method {
        if !method.takes(MODEL) {
            return method;
        }
        let last =
            || registry::find(<&str>::from_value(self.own(&Key::of_parameter(MODEL, &RANK))?)?);
        Some(self.method(Family::Arithmetic))
            .filter(|it| it.is_model())
            .or_else(last)
            .unwrap_or(&MIX)
    }

    fn spec(&self, method: &'static Method, leading_model: &Method) -> Spec {
        let model = self.model(method);
        let made_for_it = |it: &&Example| it.model() == Some(model);
        let has_table = model.takes(PROBABILITIES) && self.has_table();
        let mut spec = match (self.setup(model), self.openings().find(made_for_it)) {
            (Some(setup), _) => setup.spec.carried_to(method),
            (_, Some(opening))
                if self.entry().is_none() && model == leading_model && !has_table =>
            {
                opening.spec().carried_to(method)
            }
            (_, opening) => {
                let mut spec = Spec::over(method, model);
                let example = opening.or_else(|| self.views[0].openings.iter().find(made_for_it));
                // The rest of an example's parameters were chosen to suit its own text.
                for (parameter, value) in
                    example.map(Example::spec).iter().flat_map(|it| it.values().iter())
                {
                    if *parameter == PRIMER || *parameter == END {
                        spec.put(*parameter, value.clone());
                    }
                }
                spec
            }
        };
        for &parameter in model.parameters {
            let table = || self.own(&TABLE).filter(|_| parameter == PROBABILITIES);
            if let Some(value) = self.own(&Key::of_parameter(parameter, model)).or_else(table) {
                spec.put(parameter, value.clone());
            }
        }
        spec
    }

    /// A method with an alphabet of its own needs a text in it. A table stands alone, unless an
    /// example that has a table fits it.
    fn example_for(&self, spec: &Spec) -> Option<&'static Example> {
        let alphabet = own_alphabet(spec);
        let elsewhere =
            self.views.iter().flat_map(|view| view.openings.iter().chain(view.examples));
        let candidates = self.openings().chain(elsewhere.filter(|_| alphabet.is_some()));
        let made_for_it = candidates.filter(|it| it.model() == Some(spec.model_method()));
        let fits = |it: &&Example| {
            let is_counted = || has_no_probabilities(it.spec().values());
            alphabet.as_ref().is_none_or(|own| own.read(it.text().as_bytes()).is_ok())
                && (has_no_probabilities(spec.values()) || !is_counted())
        };
        made_for_it.chain(self.openings().take(1)).find(fits)
    }

    fn settings(&self, spec: &Spec) -> Values {
        let (view, method) = (self.place.view, spec.method());
        let setup = self.setup(spec.model_method());
        let mut settings = setup.map_or_else(|| view.default_settings(), |it| it.settings.clone());
        for (name, written) in
            pairs(view.opening_settings).iter().filter(|_| self.entry().is_none())
        {
            if let Some(&setting) = settings.named(name) {
                settings.put(setting, Value::Text(written.as_str().into()));
            }
        }
        for &setting in settings.parameters() {
            if let Some(value) = self.own(&self.key_of(setting, method)) {
                settings.put(setting, value.clone());
            }
        }
        let has_decoder =
            settings.value(MODE) == Direction::Decode && (view.inputs)(&settings) == Inputs::Steps;
        for &setting in settings.parameters() {
            let has_effect = match setting {
                _ if OF_CODE.contains(&setting) || setting == FLIP => has_decoder,
                _ if OF_IMAGE.contains(&setting) => method.takes_images(),
                _ => (setting.matters)(&settings) && (view.has_use_for)(setting, method),
            };
            if !has_effect {
                settings.reset(setting);
            }
        }
        settings
    }
}
