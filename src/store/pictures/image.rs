//! A picture made fit to print: upright, of a sensible size, and with nothing in it but its pixels.

use std::{io::Cursor, path::Path, sync::Arc};

use image::{
    DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbImage,
    codecs::jpeg::JpegEncoder, imageops::FilterType,
};

/// These three limits are ours. The longest side gives about 300 dots an inch across a page.
const LONGEST_SIDE: u32 = 2000;
const MOST_MEGABYTES: u64 = 40;
const MOST_MEGAPIXELS: u64 = 120;
const JPEG_QUALITY: u8 = 88;

/// Why a picture cannot be used.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum Fault {
    #[error("no file is named")]
    Unnamed,
    #[error("it lies outside the study's folder. Add it in the workshop, which makes a copy")]
    Outside,
    #[error("the file is missing")]
    Missing,
    #[error("the file has {0} MB, and the most is {MOST_MEGABYTES}. Save it smaller")]
    TooManyBytes(u64),
    #[error("it has {0} megapixels, and the most is {MOST_MEGAPIXELS}. Save it smaller")]
    TooManyPixels(u64),
    #[error("it is neither PNG nor JPEG. Save it as one of those")]
    OtherFormat,
    #[error("it cannot be read: {0}")]
    Unreadable(String),
}

impl From<ImageError> for Fault {
    fn from(error: ImageError) -> Self {
        Self::Unreadable(error.to_string())
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        match error.kind() {
            std::io::ErrorKind::NotFound => Self::Missing,
            _ => Self::Unreadable(crate::store::error::in_plain_words(&error)),
        }
    }
}

/// A picture's file format.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Encoding {
    Png,
    Jpeg,
}

impl Encoding {
    /// Also the second half of its media type.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Jpeg => "jpeg",
        }
    }
}

/// A picture that is upright and holds no location.
#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    pub bytes: Arc<Vec<u8>>,
    pub encoding: Encoding,
    pub width: u32,
    pub height: u32,
}

pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>, Fault> {
    let file = std::fs::metadata(path)?;
    if !file.is_file() {
        return Err(Fault::OtherFormat);
    }
    match file.len().div_ceil(1_000_000) {
        megabytes if megabytes > MOST_MEGABYTES => Err(Fault::TooManyBytes(megabytes)),
        _ => Ok(std::fs::read(path)?),
    }
}

/// Reads no more than the head of the picture.
fn open(path: &Path) -> Result<(impl ImageDecoder + use<>, Encoding), Fault> {
    let mut reader = ImageReader::new(Cursor::new(read_bytes(path)?)).with_guessed_format()?;
    let encoding = match reader.format() {
        Some(ImageFormat::Png) => Encoding::Png,
        Some(ImageFormat::Jpeg) => Encoding::Jpeg,
        _ => return Err(Fault::OtherFormat),
    };
    reader.limits(Limits::no_limits());
    let decoder = reader.into_decoder()?;
    let (width, height) = decoder.dimensions();
    match (u64::from(width) * u64::from(height)).div_ceil(1_000_000) {
        megapixels if megapixels > MOST_MEGAPIXELS => Err(Fault::TooManyPixels(megapixels)),
        _ => Ok((decoder, encoding)),
    }
}

/// An archival PDF may hold nothing that is transparent.
fn on_white(picture: DynamicImage) -> RgbImage {
    if !picture.color().has_alpha() {
        return picture.into_rgb8();
    }
    let picture = picture.into_rgba8();
    RgbImage::from_fn(picture.width(), picture.height(), |x, y| {
        let [red, green, blue, alpha] = picture.get_pixel(x, y).0.map(u32::from);
        [red, green, blue]
            .map(|channel| ((channel * alpha + 255 * (255 - alpha)) / 255) as u8)
            .into()
    })
}

impl Image {
    pub fn check(path: &Path) -> Result<(), Fault> {
        open(path).map(drop)
    }

    /// Written anew from its pixels, which leaves behind where, when and with what it was taken.
    pub fn load(path: &Path) -> Result<Self, Fault> {
        let (mut decoder, encoding) = open(path)?;
        let orientation = decoder.orientation()?;
        let mut picture = DynamicImage::from_decoder(decoder)?;
        if picture.width().max(picture.height()) > LONGEST_SIDE {
            picture = picture.resize(LONGEST_SIDE, LONGEST_SIDE, FilterType::Triangle);
        }
        picture.apply_orientation(orientation);
        let pixels = on_white(picture);
        let mut bytes: Vec<u8> = Vec::new();
        match encoding {
            Encoding::Png => pixels.write_to(&mut Cursor::new(&mut bytes), ImageFormat::Png)?,
            Encoding::Jpeg => {
                JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY).encode_image(&pixels)?
            }
        }
        Ok(Self {
            bytes: Arc::new(bytes),
            encoding,
            width: pixels.width(),
            height: pixels.height(),
        })
    }
}
