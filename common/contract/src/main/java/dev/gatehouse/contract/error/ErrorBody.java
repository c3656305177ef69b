package dev.gatehouse.contract.error;

/** The body of every error response. */
public record ErrorBody(Detail error) {
    public record Detail(ErrorCode code, String message, Reason reason) {
        public ApiException toException() {
            return reason.because(message);
        }
    }
}
