package foaf.io.chart;

import foaf.io.chart.canvas.Scene;
import java.util.List;
import java.util.Map;

/** A picture in a style. */
final class StyledPicture extends Picture {
    private final Picture picture;
    private final PictureStyle own;

    StyledPicture(Picture picture, PictureStyle own) {
        this.picture = picture;
        this.own = own;
    }

    @Override
    List<Map<String, Object>> describePanels() {
        return picture.describe();
    }

    @Override
    Scene scene(PictureStyle style) {
        return picture.scene(style.over(own));
    }
}
