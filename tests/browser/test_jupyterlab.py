import shutil

from playwright.sync_api import expect

from tests.browser.harness import ROOT, jupyterlab, run_all_cells


def test_a_slider_in_jupyterlab_redraws_in_place(context, tmp_path):
    shutil.copy(ROOT / "notebooks/4-load-angle.ipynb", tmp_path)
    with jupyterlab(tmp_path, tmp_path) as address:
        page = context.new_page()
        run_all_cells(page, address("4-load-angle.ipynb"))
        page.evaluate("jupyterapp.shell.currentWidget.content.scrollToItem(2, 'center')")
        output = page.locator(".jp-OutputArea", has_text="Figure 4.1 ")
        life, image = output.locator('[data-readout="relative_life"]'), output.locator("img").last
        expect(life).to_have_text("100.0 %")
        handle = output.locator(".noUi-handle")
        handle.focus()
        source, place = image.get_attribute("src"), image.bounding_box()
        image.evaluate("image => { image.dataset.same = 'yes' }")
        for _ in range(15):
            handle.press("ArrowLeft")
        expect(life).to_have_text("15.96 %")
        assert image.get_attribute("src") != source
        assert image.get_attribute("data-same") == "yes"
        assert image.bounding_box() == place

        typed = output.locator("input[type=number]")
        typed.fill("85.2")
        typed.press("Enter")
        # (sin 85.2° + 2.8 cos 85.2°)^(−10/3) = 0.5005
        expect(life).to_have_text("50.05 %")
