//! A value that components pass around without copying or comparing it.

use std::ops::Deref;
use std::sync::Arc;

/// Large and never changed, so equal only to itself.
pub(in crate::web::page) struct Shared<T>(pub(in crate::web::page) Arc<T>);

impl<T> Shared<T> {
    pub(in crate::web::page) fn new(value: T) -> Self {
        Self(Arc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
