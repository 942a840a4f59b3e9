//! A typed phone number, in the two parts that Oracle wants.

use std::fmt;

use phonenumber::{country, metadata::DATABASE};

use crate::{ErrorCode, Result, inert};

/// E.164 allows 15 digits, and no country has numbers shorter than 4.
const NATIONAL_DIGITS: std::ops::RangeInclusive<usize> = 4..=15;

pub(super) struct PhoneNumber {
    /// `+44`.
    pub country_code: String,
    /// Digits alone, without the prefix that is dialled only inside the country.
    pub national: String,
}

impl PhoneNumber {
    /// Whether the number exists is left to the domain: a new range may be missing from our tables.
    pub fn parse(typed_country: &str, typed_number: &str) -> Result<Self> {
        let wrong_country = || ErrorCode::InvalidPhone.at_field("countryCode");
        let wrong_number = || ErrorCode::InvalidPhone.at_field("phoneNumber");

        let country_digits = digits_of(typed_country).ok_or_else(wrong_country)?;
        let code: u16 = country_digits.parse().map_err(|_| wrong_country())?;
        let region = main_region(code).ok_or_else(wrong_country)?;

        let typed_number = inert::line(typed_number);
        let digits = digits_of(&typed_number).ok_or_else(wrong_number)?;
        let international =
            if typed_number.starts_with('+') { Some(&*digits) } else { digits.strip_prefix("00") };
        let dialled = match international {
            Some(whole) => whole.strip_prefix(&code.to_string()).ok_or_else(wrong_country)?,
            None => &digits,
        };
        if !NATIONAL_DIGITS.contains(&dialled.len()) {
            return Err(wrong_number());
        }
        let national = without_national_prefix(code, region, dialled).ok_or_else(wrong_number)?;
        Ok(Self { country_code: format!("+{code}"), national })
    }
}

impl fmt::Display for PhoneNumber {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} {}", self.country_code, self.national)
    }
}

/// The library's parser strips a prefix even from a number that only begins like one, such as St Petersburg's
/// 812, so its patterns are asked first. The parser has the rest, such as Brazil's carrier codes.
fn without_national_prefix(code: u16, region: country::Id, dialled: &str) -> Option<String> {
    let rules = DATABASE.by_id(region.as_ref())?;
    let stripped = rules.national_prefix().and_then(|prefix| dialled.strip_prefix(prefix));
    let mut readings = stripped.into_iter().chain([dialled]);
    let kinds = [rules.descriptors().mobile(), rules.descriptors().fixed_line()];
    let is_number = |digits: &&str| kinds.iter().flatten().any(|kind| kind.is_match(digits));
    if let Some(national) = readings.find(is_number) {
        return Some(national.to_owned());
    }
    let number = phonenumber::parse(Some(region), dialled).ok()?;
    (number.code().value() == code).then(|| number.national().to_string())
}

fn main_region(code: u16) -> Option<country::Id> {
    DATABASE.region(&code)?.first()?.parse().ok()
}

/// `None` if there is anything but digits and what people write between them.
fn digits_of(typed: &str) -> Option<String> {
    let is_separator = |c: &char| c.is_whitespace() || "+-‐‑–()./".contains(*c);
    let rest: String = inert::line(typed).chars().filter(|c| !is_separator(c)).collect();
    rest.chars().all(|c| c.is_ascii_digit()).then_some(rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_as_dialled_at_home_loses_only_its_national_prefix() {
        for (country, typed, expected) in [
            ("+36", "06 30 123 4567", "+36 301234567"),
            ("+36", "30 123 4567", "+36 301234567"),
            ("+7", "8 916 123-45-67", "+7 9161234567"),
            ("+7", "812 123-45-67", "+7 8121234567"),
            ("+7", "8 812 123-45-67", "+7 8121234567"),
            ("+55", "0 21 11 99123-4567", "+55 11991234567"),
            ("+7", "8 701 123 4567", "+7 7011234567"),
            ("44", "07700 900123", "+44 7700900123"),
            ("0044", "+44 (0)7700 900123", "+44 7700900123"),
            ("+39", "06 1234 5678", "+39 0612345678"),
            ("+39", "393 123 4567", "+39 3931234567"),
            ("+225", "07 12 34 56 78", "+225 0712345678"),
            ("+1", "1 (312) 555-0142", "+1 3125550142"),
            ("+1", "416 555 0142", "+1 4165550142"),
            ("+49", "0151 23456789", "+49 15123456789"),
            ("+91", "91234 56789", "+91 9123456789"),
            ("+55", "55 99123-4567", "+55 55991234567"),
            ("+81", "090-1234-5678", "+81 9012345678"),
        ] {
            let parsed = PhoneNumber::parse(country, typed).map(|number| number.to_string());
            assert_eq!(parsed.as_deref(), Ok(expected), "{country} {typed}");
        }
    }
}
