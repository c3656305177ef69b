/** How every module reaches Kafka. */
package dev.gatehouse.runtime.kafka;
