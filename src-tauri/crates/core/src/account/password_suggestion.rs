//! A random password that meets the domain's policy.

use super::password_rules::{PasswordRule, RuleKind, VISIBLE_SPACE, rules_in_force};
use crate::{ErrorCode, Result, resources::Snapshot};

// Without I, l, 1, O and 0, which are easily misread.
const UPPER: &str = "ABCDEFGHJKLMNPQRSTUVWXYZ";
const LOWER: &str = "abcdefghijkmnopqrstuvwxyz";
const DIGITS: &str = "23456789";
const SYMBOLS: &str = "!#%*+-.=?_";

const USUAL_LENGTH: usize = 18;
const LONGEST: usize = 256;
/// Chance can break a rule, such as one that bans a word. A policy that this many drafts all break is given up on.
const DRAFTS: usize = 200;

pub(crate) fn suggest_password(snapshot: &Snapshot) -> Result<String> {
    let rules = rules_in_force(snapshot);
    for _ in 0..DRAFTS {
        let Some(draft) = Policy(&rules).draft()? else { break };
        if rules.iter().all(|rule| rule.is_met(&draft, snapshot.me()) != Some(false)) {
            return Ok(draft);
        }
    }
    Err(ErrorCode::NoSuggestion.into())
}

struct Policy<'a>(&'a [PasswordRule]);

impl Policy<'_> {
    /// `None` if the rules ask for more characters than a password can have.
    fn draft(&self) -> Result<Option<String>> {
        let longest = self.count(RuleKind::MaxLength).unwrap_or(LONGEST).min(LONGEST);
        let symbols = self.symbols();
        let (letters, digits) = ([UPPER, LOWER].concat(), DIGITS);
        let letters_or_digits = [&letters, digits].concat();
        let minimums = [
            (RuleKind::MinUpper, UPPER, char::is_uppercase as fn(char) -> bool),
            (RuleKind::MinLower, LOWER, char::is_lowercase),
            (RuleKind::MinDigits, digits, char::is_numeric),
            (RuleKind::MinSymbols, &symbols, |c| !c.is_alphanumeric()),
            (RuleKind::MinLetters, &letters, char::is_alphabetic),
            (RuleKind::MinLettersOrDigits, &letters_or_digits, char::is_alphanumeric),
        ];

        let mut draft: Vec<char> = self.named(RuleKind::RequiredCharacters).chars().collect();
        for (kind, pool, counts) in minimums {
            let present = draft.iter().filter(|c| counts(**c)).count();
            let missing = self.count(kind).unwrap_or(0).saturating_sub(present);
            if draft.len().saturating_add(missing) > longest {
                return Ok(None);
            }
            self.add(&mut draft, pool, missing)?;
        }
        // One of each kind where there is room, since a directory may have rules that we cannot read.
        for (_, pool, counts) in minimums {
            if draft.len() < longest && !draft.iter().any(|c| counts(*c)) {
                self.add(&mut draft, pool, 1)?;
            }
        }
        let at_least =
            [RuleKind::MinLength, RuleKind::MinUnique].map(|kind| self.count(kind).unwrap_or(0));
        let length = at_least.into_iter().fold(USUAL_LENGTH, usize::max).min(longest);
        let missing = length.saturating_sub(draft.len());
        self.add(
            &mut draft,
            &[letters_or_digits, self.allowed(char::is_alphanumeric)].concat(),
            missing,
        )?;

        for index in (1..draft.len()).rev() {
            draft.swap(index, random_below(index + 1)?);
        }
        if let Some(letter) = draft.iter().position(|c| c.is_alphabetic()) {
            draft.swap(0, letter);
        }
        Ok(Some(draft.into_iter().map(|c| if c == VISIBLE_SPACE { ' ' } else { c }).collect()))
    }

    /// Adds up to `count` characters that the policy permits, taking new ones while there are any.
    fn add(&self, draft: &mut Vec<char>, pool: &str, count: usize) -> Result<()> {
        let (banned, listed) =
            (self.named(RuleKind::BannedCharacters), self.allowed(char::is_alphanumeric));
        let is_permitted = |c: &char| {
            !banned.contains(*c)
                && (listed.is_empty() || listed.contains(*c) || !c.is_alphanumeric())
        };
        let permitted: Vec<char> = pool.chars().filter(is_permitted).collect();
        for _ in 0..count {
            let unused: Vec<char> =
                permitted.iter().copied().filter(|c| !draft.contains(c)).collect();
            let choices = if unused.is_empty() { &permitted } else { &unused };
            if !choices.is_empty() {
                draft.push(choices[random_below(choices.len())?]);
            }
        }
        Ok(())
    }

    fn symbols(&self) -> String {
        if self.named(RuleKind::AllowedCharacters).is_empty() {
            SYMBOLS.to_owned()
        } else {
            self.allowed(|c| !c.is_alphanumeric() && c != VISIBLE_SPACE)
        }
    }

    fn allowed(&self, of_kind: fn(char) -> bool) -> String {
        self.named(RuleKind::AllowedCharacters).chars().filter(|c| of_kind(*c)).collect()
    }

    fn rule(&self, kind: RuleKind) -> Option<&PasswordRule> {
        self.0.iter().find(|rule| rule.kind == kind)
    }

    fn count(&self, kind: RuleKind) -> Option<usize> {
        self.rule(kind).map(|rule| rule.count as usize)
    }

    fn named(&self, kind: RuleKind) -> String {
        self.rule(kind).map(|rule| rule.items.concat()).unwrap_or_default()
    }
}

/// From the operating system. With 64 bits the remainder's bias is too small to matter.
fn random_below(limit: usize) -> Result<usize> {
    let random = getrandom::u64().map_err(|error| ErrorCode::Unexpected.because(error))?;
    Ok((random % limit as u64) as usize)
}
