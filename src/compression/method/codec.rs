//! How a method is built: from its parameters and the tables at the start of a code.

use std::any::Any;
use std::rc::Rc;

use super::{Parameter, ParameterType, Values};
use crate::bits::{BitReader, Bits};
use crate::codec::{Decoder, Encoder};
use crate::coder::arithmetic::{ArithmeticDecoder, ArithmeticEncoder};
use crate::error::Result;
use crate::model::Model;
use crate::pause::Work;
use crate::text::{Alphabet, Symbol};

/// All that a model, an encoder or a decoder is built from.
pub struct Setup<'a> {
    pub values: &'a Values,
    pub alphabet: Alphabet,
    /// Stands at the method's table. Building reads past it.
    pub input: BitReader<'a>,
    /// For an encoder or a decoder: the method's model, primer and all.
    pub model: Option<Rc<dyn Model>>,
}

impl Setup<'_> {
    pub fn value<T: ParameterType>(&self, parameter: Parameter<T>) -> T {
        self.values.value(parameter)
    }

    pub fn copy_model(&self) -> Box<dyn Model> {
        self.model.as_ref().expect("a coder that needs a model has one built first").clone_model()
    }

    /// The same as its own type.
    pub fn copy_model_as<M: Model>(&self) -> Box<M> {
        let model: Box<dyn Any> = self.copy_model();
        model.downcast().expect("a codec asks for the type of model that it builds")
    }
}

/// It may pause, since a table can be large.
pub type Build<T> = for<'a> fn(&'a mut Setup) -> Work<'a, Result<Box<T>>>;

/// A [`Build`] from what would be a closure that returns a box. Its body may use `?` and `.await`.
macro_rules! builder {
    (|$setup:pat_param| $body:expr) => {
        |$setup| Box::pin(async move { Ok($body as _) })
    };
}

pub(crate) use builder;

/// The codec of a type that is both its own encoder and its own decoder, from one `builder!` closure.
macro_rules! two_way {
    (|$setup:ident| $body:expr) => {
        Codec::new(builder!(|$setup| $body), builder!(|$setup| $body))
    };
}

pub(crate) use two_way;

/// The first pass of a two-pass method. It writes the table from which both sides are then built,
/// so the encoder cannot know more than the decoder will.
pub type FirstPass =
    for<'a> fn(&'a Values, &'a Alphabet, &'a [Symbol], &'a mut Bits) -> Work<'a, Result<()>>;

pub struct Codec {
    pub first_pass: Option<FirstPass>,
    /// The model before any primer, for methods that predict the next symbol.
    pub model: Option<Build<dyn Model>>,
    pub encoder: Build<dyn Encoder>,
    pub decoder: Build<dyn Decoder>,
}

impl Codec {
    /// In one pass, with no model of its own.
    pub fn new(encoder: Build<dyn Encoder>, decoder: Build<dyn Decoder>) -> Self {
        Self { first_pass: None, model: None, encoder, decoder }
    }

    /// Arithmetic coding under a model.
    pub fn arithmetic(model: Build<dyn Model>) -> Self {
        Self::arithmetic_over::<dyn Model>(model)
    }

    /// The same, with the coder compiled for the model's own type, which makes it quicker.
    pub fn compiled_for<M: Model>(model: Build<dyn Model>) -> Self {
        // The page's module is built to be small.
        if cfg!(feature = "page") {
            Self::arithmetic(model)
        } else {
            Self::arithmetic_over::<M>(model)
        }
    }

    fn arithmetic_over<M: CopiedModel + ?Sized>(model: Build<dyn Model>) -> Self {
        let encoder: Build<dyn Encoder> = builder!(|setup| {
            Box::new(ArithmeticEncoder::new(M::copy(setup), setup.alphabet.end_mark()))
        });
        let decoder: Build<dyn Decoder> = builder!(|setup| {
            Box::new(ArithmeticDecoder::new(
                M::copy(setup),
                setup.alphabet.end_mark(),
                &setup.input,
            ))
        });
        Self { model: Some(model), ..Self::new(encoder, decoder) }
    }
}

/// A type in which a coder can hold its copy of the model.
trait CopiedModel: Model {
    fn copy(setup: &Setup) -> Box<Self>;
}

impl CopiedModel for dyn Model {
    fn copy(setup: &Setup) -> Box<Self> {
        setup.copy_model()
    }
}

impl<M: Model> CopiedModel for M {
    fn copy(setup: &Setup) -> Box<Self> {
        setup.copy_model_as()
    }
}

/// Gives a method's codec.
pub type Load = fn(&Values) -> Work<'static, Codec>;

/// A [`Load`]. With the name of a part, a page downloads the codec in that file when it is first
/// used. Without one it comes with the page, which is for small ones that the first screen shares with figures.
macro_rules! codec {
    ($part:ident, $codec:expr) => {
        |_| Box::pin($crate::on_demand::on_demand!($part, Codec, $codec))
    };
    ($codec:expr) => {
        |_| Box::pin(async { $codec })
    };
}

pub(crate) use codec;
