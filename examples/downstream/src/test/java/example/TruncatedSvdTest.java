package example;

import org.litinversion.api.InversionMethod;
import org.litinversion.validation.StrictMethodContract;

class TruncatedSvdTest extends StrictMethodContract {
  @Override
  protected InversionMethod method() {
    return new TruncatedSvd();
  }
}
