package org.resight.report.internal.draw;

import java.awt.Dimension;
import java.awt.Image;
import java.awt.geom.Rectangle2D;
import java.awt.image.RenderedImage;
import java.io.StringWriter;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.resight.api.Figure;
import org.resight.report.chart.Picture;
import org.resight.report.chart.View;
import org.resight.report.internal.Markup;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws a figure as SVG, with its text as text. */
public final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private Svg() {}

  /** Returns the svg element, whose ids all start with a prefix so that several can share a page. */
  public static String element(Figure figure, View view, String idPrefix) {
    FigureChart chart = new FigureChart(figure, view);
    Dimension size = chart.naturalSize();
    Rectangle2D page = new Rectangle2D.Double(0, 0, size.width, size.height);
    return element(
        new Picture(
            figure.title(), figure.caption(), size, graphics -> chart.draw(graphics, page, true)),
        idPrefix);
  }

  /** As above. Synchronized because Batik shares its number formats between threads. */
  public static synchronized String element(Picture picture, String idPrefix) {
    Dimension size = picture.size();
    try {
      Document document =
          DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D graphics = new SVGGraphics2D(context(document, idPrefix), false);
      graphics.setSVGCanvasSize(size);
      picture.painter().accept(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
      root.setAttribute("role", "img");
      describe(root, "desc", picture.caption());
      describe(root, "title", picture.title());
      ((Element) root.getElementsByTagName("defs").item(0)).setAttribute("id", idPrefix + "defs");
      nameFallbackFonts(root);
      Transformer serializer = TransformerFactory.newDefaultInstance().newTransformer();
      serializer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      serializer.transform(new DOMSource(root), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException(
          "The figure " + picture.title() + " cannot be written as SVG", e);
    }
  }

  @NonNullByDefault({})
  private static SVGGeneratorContext context(Document document, String idPrefix) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(4);
    context.setIDGenerator(new SVGIDGenerator() {
      @Override
      public String generateID(String kind) {
        return idPrefix + super.generateID(kind);
      }
    });
    context.setImageHandler(new DefaultImageHandler() {
      @Override
      protected void handleHREF(Image image, Element element, SVGGeneratorContext unused) {
        String png = Base64.getEncoder().encodeToString(Png.encode((RenderedImage) image));
        element.setAttributeNS(
            "http://www.w3.org/1999/xlink", "xlink:href", "data:image/png;base64," + png);
      }
    });
    return context;
  }

  private static void describe(Element root, String tag, String text) {
    if (!text.isEmpty()) {
      Element element = root.getOwnerDocument().createElementNS(NAMESPACE, tag);
      element.setTextContent(Markup.printable(text));
      root.insertBefore(element, root.getFirstChild());
    }
  }

  /** Names every font of the same widths, since the reader's machine may lack the one used here. */
  private static void nameFallbackFonts(Element root) {
    NodeList all = root.getElementsByTagName("*");
    for (int i = 0, count = all.getLength(); i < count; i++) {
      ((Element) all.item(i)).removeAttribute("font-family");
    }
    root.setAttribute("font-family", String.join(", ", Fonts.FAMILIES) + ", sans-serif");
  }
}
