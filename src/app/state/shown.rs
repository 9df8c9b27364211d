//! What is on the screen: the work and the examples, resolved for one view. Nothing changes it but
//! deriving it again, and a link is written from it alone.

use std::rc::Rc;

use super::cursor::Cursor;
use super::damage::Damage;
use super::examples::Example;
use super::files::{Document, OpenFile, Sample, WholeText};
use super::settings::{Direction, EMBED, MODE};
use super::view::{Figure, Inputs, View, Views};
use crate::compression::method::{Family, Parameter, ParameterType, Spec, Values};
use crate::compression::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Shown {
    pub views: Views,
    pub view: &'static View,
    /// Shown in place of the whole view.
    pub figure: Option<&'static Figure>,
    /// The method of each family.
    pub specs: [Spec; 5],
    /// The family whose method the cursor steps through and the sentence explains.
    pub lead: Family,
    /// One that has no effect here has its default, whatever the user has given it.
    pub settings: Values,
    pub damage: Damage,
    /// What the views compress: a text, or as much of a file as they take.
    pub text: Text,
    pub file: Option<OpenFile>,
    pub sample: Option<&'static Sample>,
    pub cursor: Cursor,
    /// The example that gives the text, if it was made for the leading method.
    pub(super) opening: Option<&'static Example>,
}

impl Shown {
    pub fn spec(&self, family: Family) -> &Spec {
        &self.specs[family as usize]
    }

    pub fn leading_spec(&self) -> &Spec {
        self.spec(self.lead)
    }

    /// The value of one of the view's settings.
    pub fn setting<T: ParameterType>(&self, setting: Parameter<T>) -> T {
        self.settings.value(setting)
    }

    /// The same for a text, which is empty if the view has no such setting.
    pub fn string(&self, setting: Parameter<String>) -> &str {
        self.settings.string(setting)
    }

    pub fn inputs(&self) -> Inputs {
        (self.view.inputs)(&self.settings)
    }

    /// Whether what is coded is an image, which the text or the open file gives.
    pub fn shows_image(&self) -> bool {
        self.lead == Family::Image
    }

    pub fn is_decoding(&self) -> bool {
        self.setting(MODE) == Direction::Decode
    }

    /// Whether the view stands without the tabs.
    pub fn stands_alone(&self) -> bool {
        self.figure.is_some() || self.setting(EMBED)
    }

    /// The figures of this view that can draw its methods.
    pub fn figures(&self) -> impl Iterator<Item = &'static Figure> {
        let family = |it: &Figure| if it.view == self.view { self.lead } else { it.view.family };
        self.view.figures.iter().copied().filter(move |it| it.shows(self.spec(family(it)).method()))
    }

    /// The whole text, even of a file that the views take in parts.
    pub fn whole(&self) -> WholeText {
        self.document().map_or_else(
            || WholeText::Typed(self.text.clone()),
            |it| WholeText::File(it.content.clone()),
        )
    }

    pub fn document(&self) -> Option<&Rc<Document>> {
        self.file.as_ref().map(|file| &file.document)
    }

    /// The open file, if it is shown through a window and not in the text box.
    pub fn windowed_file(&self) -> Option<&OpenFile> {
        self.file.as_ref().filter(|file| !file.document.fits_the_box)
    }

    /// The sample, while what it is made from has yet to come.
    pub fn awaited_sample(&self) -> Option<&'static Sample> {
        self.sample.filter(|_| self.file.is_none())
    }
}
