"""Users' own families, from YAML files and spreadsheets."""

from .extras import ExtraColumn, find_extra
from .own_models import Shipped
from .reader import UserCatalog, UserParts, read_user_parts

__all__ = ["ExtraColumn", "Shipped", "UserCatalog", "UserParts", "find_extra", "read_user_parts"]
