package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;

/** The kind of abuse that a report names, or that a sanction answers. */
public enum Category implements WireEnum {
    SPAM,
    HARASSMENT,
    HATE,
    SEXUAL,
    VIOLENCE,
    ILLEGAL,
    OTHER
}
