/** Who is calling, as a verified token describes them. */
package dev.gatehouse.contract.identity;
