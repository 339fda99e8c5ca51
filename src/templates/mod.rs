//! The YAML under `templates/`, built into the binary.

pub mod petro_hra;
mod prompts;

pub use prompts::{
    Prompt, PromptList, Prompts, aids, error_mode, error_modes, prompts, use_company_prompts,
};
