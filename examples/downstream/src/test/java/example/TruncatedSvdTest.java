package example;

import org.litinversion.api.InversionMethod;
import org.litinversion.validation.MethodContract;

class TruncatedSvdTest extends MethodContract {
  @Override
  protected InversionMethod method() {
    return new TruncatedSvd();
  }
}
